using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The factors on a link that depend only on which atoms its two halves show.</summary>
/// <param name="pattern">The factor for two masks of linking atoms: the own half's and the next one's.</param>
internal sealed class MaskFactors(Func<int, int, double> pattern)
{
    private readonly double[] patterns = Collections.Make(LinkAtom.MaskCount * LinkAtom.MaskCount, cell =>
        pattern(cell / LinkAtom.MaskCount, cell % LinkAtom.MaskCount)
    );

    /// <summary>The factor for which linking atoms are seen and which are missing.</summary>
    public double Pattern(int ownMask, int nextMask) =>
        patterns[(LinkHalf.WithoutAmide(ownMask) * LinkAtom.MaskCount) + LinkHalf.WithoutAmide(nextMask)];

    /// <summary>The whole factor of halves without an edge. If they show a common atom, their link is broken.</summary>
    public double Unlinked(int ownMask, int nextMask) =>
        Pattern(ownMask, nextMask) * ((ownMask & nextMask) == 0 ? 1 : LinkModel.BrokenRate);
}

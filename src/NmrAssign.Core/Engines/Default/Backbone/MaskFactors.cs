using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The factors on a link that depend only on which atoms its two halves show.</summary>
internal sealed class MaskFactors
{
    private readonly double[] patterns;

    /// <param name="pattern">The factor for two masks of linking atoms: the own half's and the next one's.</param>
    public MaskFactors(Func<int, int, double> pattern)
    {
        patterns = Collections.Make(LinkAtom.MaskCount * LinkAtom.MaskCount, cell =>
            pattern(cell / LinkAtom.MaskCount, cell % LinkAtom.MaskCount)
        );
        Forwards = Tabulate((nextMask, ownMask) => Unlinked(ownMask, nextMask));
        Backwards = Tabulate(Unlinked);
    }

    /// <summary><see cref="Unlinked"/> by the next half's mask, and then the own half's.</summary>
    public float[][] Forwards { get; }

    /// <summary>The same by the own half's mask first.</summary>
    public float[][] Backwards { get; }

    /// <summary>The factor for which linking atoms are seen and which are missing.</summary>
    public double Pattern(int ownMask, int nextMask) =>
        patterns[(LinkHalf.WithoutAmide(ownMask) * LinkAtom.MaskCount) + LinkHalf.WithoutAmide(nextMask)];

    /// <summary>The whole factor of halves without an edge. If they show a common atom, their link is broken.</summary>
    public double Unlinked(int ownMask, int nextMask) =>
        Pattern(ownMask, nextMask) * ((ownMask & nextMask) == 0 ? 1 : LinkModel.BrokenRate);

    private static float[][] Tabulate(Func<int, int, double> factor) =>
        Collections.Make(LinkHalf.MaskCount, row =>
            Collections.Make(LinkHalf.MaskCount, column => (float)factor(row, column))
        );
}

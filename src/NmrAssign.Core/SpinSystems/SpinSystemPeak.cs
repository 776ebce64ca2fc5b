using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>A peak of a spin system, and the atom that it shows on each of its axes.</summary>
public sealed class SpinSystemPeak
{
    internal SpinSystemPeak(Peak peak, IEnumerable<RelativeAtom> atoms)
    {
        Peak = peak;
        RelativeAtoms = atoms.Freeze();
    }

    /// <summary>The peak as it stands in its list.</summary>
    public Peak Peak { get; }

    /// <summary>The atom on each axis, such as H, N and CA-1, in the file's axis order.</summary>
    public IReadOnlyList<string> Atoms => RelativeAtoms.Select(atom => atom.ToString()).Freeze();

    internal IReadOnlyList<RelativeAtom> RelativeAtoms { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Peak} {string.Join("/", Atoms)}";
}

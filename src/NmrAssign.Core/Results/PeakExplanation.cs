using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>A set of assigned atoms that gives a peak.</summary>
public sealed class PeakExplanation
{
    internal PeakExplanation(IEnumerable<ChemicalShift> atoms) => Atoms = atoms.Freeze();

    /// <summary>One for each axis, in the file's order.</summary>
    public IReadOnlyList<ChemicalShift> Atoms { get; }

    /// <summary>As Sparky labels peaks: A12H-G11CA-A12N.</summary>
    public override string ToString() => string.Join("-", Atoms.Select(Label));

    private static string Label(ChemicalShift atom)
    {
        var letter = AminoAcids.LetterOf(atom.ResidueType ?? "") ?? AminoAcids.Unknown;
        return Text.Invariant($"{letter}{atom.Residue}{atom.Atom}");
    }
}

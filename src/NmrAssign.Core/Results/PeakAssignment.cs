using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>A set of assigned atoms that gives a peak.</summary>
public sealed class PeakExplanation
{
    internal PeakExplanation(IEnumerable<ChemicalShift> atoms) => Atoms = atoms.Freeze();

    /// <summary>One for each axis, in the file's order.</summary>
    public IReadOnlyList<ChemicalShift> Atoms { get; }

    /// <summary>As Sparky labels peaks: A12H-G11CA-A12N.</summary>
    public override string ToString() =>
        string.Join(
            "-",
            Atoms.Select(atom =>
                Text.Invariant($"{AminoAcids.LetterOf(atom.ResidueType ?? "") ?? 'X'}{atom.Residue}{atom.Atom}")
            )
        );
}

/// <summary>A peak and what explains it.</summary>
public sealed class PeakAssignment
{
    internal PeakAssignment(Peak peak, IEnumerable<PeakExplanation> explanations) =>
        (Peak, Explanations) = (peak, explanations.Freeze());

    public Peak Peak { get; }

    /// <summary>Several where signals overlap; none for noise and for peaks of unassigned atoms.</summary>
    public IReadOnlyList<PeakExplanation> Explanations { get; }

    public bool IsExplained => Explanations.Count > 0;

    public override string ToString() => $"{Peak} {string.Join(" ", Explanations)}".TrimEnd();
}

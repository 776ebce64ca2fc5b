using NmrAssign.Results.Comparison;

namespace NmrAssign;

/// <summary>One atom in two assignments.</summary>
public sealed class ShiftComparison
{
    private readonly Residue residue;

    private ShiftComparison(Residue residue, AlignedAtom atom, ShiftAlignment alignment)
    {
        this.residue = residue;
        Atom = atom.Atom;
        Reference = atom.Calls[0];
        Difference = atom.Calls[1];
        if (Reference is null)
        {
            Status = ShiftAgreement.OnlyDifference;
        }
        else if (Difference is null)
        {
            Status = ShiftAgreement.OnlyReference;
        }
        else
        {
            Status = alignment.Agree(Reference, Difference) ? ShiftAgreement.Same : ShiftAgreement.Different;
            Gap = alignment.Gap(Reference, Difference);
        }
    }

    /// <inheritdoc cref="ResidueAssignment.Number"/>
    public int Residue => residue.Number;

    /// <inheritdoc cref="ResidueAssignment.Type"/>
    public string ResidueType => residue.Type;

    /// <summary>The atom's name. Partners are named as in the assignment that has more of them.</summary>
    public string Atom { get; }

    /// <summary>Which of the two assign the atom, and whether they agree.</summary>
    public ShiftAgreement Status { get; }

    /// <summary>The first assignment's call; null if it has none.</summary>
    public ChemicalShift? Reference { get; }

    /// <summary>
    /// The second's, or null. It may be that of the atom's partner, where the two fit better the other way round.
    /// </summary>
    public ChemicalShift? Difference { get; }

    /// <summary>The second shift minus the first, in ppm; null unless both assign the atom.</summary>
    public double? Gap { get; }

    /// <summary>Whether they differ although both call their shift reliable.</summary>
    public bool IsConflict => Status == ShiftAgreement.Different && Reference!.Reliable && Difference!.Reliable;

    /// <inheritdoc/>
    public override string ToString() => $"{residue}.{Atom} {Status}";

    internal static List<ShiftComparison> Of(Assignment reference, Assignment difference)
    {
        var alignment = new ShiftAlignment([reference, difference]);
        var comparisons = new List<ShiftComparison>();
        for (var position = 0; position < reference.Sequence.Length; position++)
        {
            var residue = reference.Sequence.Residues[position];
            comparisons.AddRange(
                alignment.Residues[position].Select(atom => new ShiftComparison(residue, atom, alignment))
            );
        }

        return comparisons;
    }
}

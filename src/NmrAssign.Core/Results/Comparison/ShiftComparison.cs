using NmrAssign.Results.Comparison;

namespace NmrAssign;

/// <summary>How two results stand on one atom.</summary>
public enum ShiftAgreement
{
    Same,
    Different,
    OnlyReference,
    OnlyDifference,
}

/// <summary>One atom in two assignments.</summary>
public sealed class ShiftComparison
{
    private readonly Residue residue;

    private ShiftComparison(Residue residue, AlignedAtom atom, ShiftAlignment alignment)
    {
        (this.residue, Atom, Reference, Difference) = (residue, atom.Atom, atom.Calls[0], atom.Calls[1]);
        Gap = Reference is null || Difference is null ? null : alignment.Gap(Reference, Difference);
        Status =
            Reference is null ? ShiftAgreement.OnlyDifference
            : Difference is null ? ShiftAgreement.OnlyReference
            : alignment.Agree(Reference, Difference) ? ShiftAgreement.Same
            : ShiftAgreement.Different;
    }

    public int Residue => residue.Number;

    public string ResidueType => residue.Type;

    public string Atom { get; }

    public ShiftAgreement Status { get; }

    /// <summary>The first assignment's call.</summary>
    public ChemicalShift? Reference { get; }

    /// <summary>The second's. It may be that of the atom's partner, where the two fit better the other way round.</summary>
    public ChemicalShift? Difference { get; }

    /// <summary>The second shift minus the first, in ppm.</summary>
    public double? Gap { get; }

    /// <summary>Whether they differ although both call their shift reliable.</summary>
    public bool IsConflict => Status == ShiftAgreement.Different && Reference!.Reliable && Difference!.Reliable;

    public override string ToString() => $"{residue}.{Atom} {Status}";

    internal static List<ShiftComparison> Of(Assignment reference, Assignment difference)
    {
        var alignment = new ShiftAlignment([reference, difference]);
        return
        [
            .. reference.Sequence.Residues.SelectMany(
                (residue, position) =>
                    alignment.Residues[position].Select(atom => new ShiftComparison(residue, atom, alignment))
            ),
        ];
    }
}

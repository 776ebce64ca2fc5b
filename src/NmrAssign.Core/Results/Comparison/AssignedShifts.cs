using NmrAssign.Proteins;

namespace NmrAssign.Results.Comparison;

/// <summary>Any method's result in the terms of a method that places spin systems, so that it can score it.</summary>
internal static class AssignedShifts
{
    private static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA"];

    /// <summary>
    /// One for each residue, or null. In a result without spin systems, each residue's own shifts stand for one.
    /// </summary>
    public static SpinSystem?[] SpinSystems(Assignment assignment)
    {
        if (assignment.Residues.SpinSystems().Any())
        {
            return [.. assignment.Residues.Select(residue => residue.SpinSystem)];
        }

        return [.. assignment.Residues.Select(FromShifts)];
    }

    private static SpinSystem? FromShifts(ResidueAssignment residue)
    {
        if (residue.Shifts.Count == 0)
        {
            return null;
        }

        var shifts = BackboneAtoms.Select(atom => (new RelativeAtom(atom, 0), residue.Shift(atom) ?? double.NaN));
        return new SpinSystem(residue.ToString(), [new SpinSystemReading(shifts, probability: 1)]);
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Results.Comparison;

/// <summary>Any method's result in the terms of a method that places spin systems, so that it can score it.</summary>
internal static class AssignedShifts
{
    /// <summary>One for each residue, or null. In a result without spin systems, each residue's own shifts stand for one.</summary>
    public static SpinSystem?[] SpinSystems(Assignment assignment) =>
        assignment.Residues.Any(residue => residue.SpinSystem is not null)
            ? [.. assignment.Residues.Select(residue => residue.SpinSystem)]
            :
            [
                .. assignment.Residues.Select(residue =>
                    residue.Shifts.Count == 0 ? null : new SpinSystem(residue.ToString(), [Reading(residue)])
                ),
            ];

    private static SpinSystemReading Reading(ResidueAssignment residue) =>
        new(
            new[]
            {
                ("H", residue.H),
                ("N", residue.N),
                ("CA", residue.CA),
                ("CB", residue.CB),
                ("C", residue.C),
                ("HA", residue.HA),
            }.Select(atom => (new RelativeAtom(atom.Item1, 0), atom.Item2 ?? double.NaN)),
            probability: 1
        );
}

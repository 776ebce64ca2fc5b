using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Results;

/// <summary>Assigned shifts less those of the same type in coil, allowing for a following Pro, deuteration and referencing.</summary>
internal static class SecondaryShifts
{
    private const char Coil = 'C';

    /// <summary>A class's vectors start with H and N, and go on with the linking atoms.</summary>
    private const int FirstLinkAtom = 2;

    /// <summary>By atom, for those of CA, CB, C and HA that are assigned.</summary>
    public static Dictionary<string, double> At(Assignment assignment, int position)
    {
        var (residue, type) = (assignment.Residues[position], assignment.Sequence.Letters[position]);
        var shifts = LinkShifts.Of(atom =>
            residue
                .Shifts.Where(shift => new RelativeAtom(LinkAtom.Names[atom], 0).Covers(shift.Atom))
                .Select(shift => shift.Shift)
                .DefaultIfEmpty(double.NaN)
                .Average() - Referencing(assignment, atom)
        );

        // Cys has two coil classes, and its CB tells the oxidised from the reduced.
        var coil = ShiftStatistics
            .Classes[type]
            .Where(kind => kind.Structure == Coil)
            .Best(kind => -Math.Abs(kind.Centre[FirstLinkAtom + LinkAtom.CB] - shifts.CB));
        if (coil is null)
        {
            return [];
        }

        var change =
            assignment.Sequence.LetterAt(position + 1) == AminoAcids.Proline
                ? ShiftStatistics.BeforeProline(type, Coil).Change
                : null;
        var deuterated =
            assignment.Parameters.TryGetValue(AssignmentBuilder.DeuteratedParameter, out var value) && value is true;
        var (alpha, beta) = deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);
        var isotope = new LinkShifts(alpha, beta, 0, 0);
        return Enumerable
            .Range(0, LinkAtom.Count)
            .Where(shifts.Has)
            .ToDictionary(
                atom => LinkAtom.Names[atom],
                atom =>
                    Math.Round(
                        shifts[atom]
                            - coil.Centre[FirstLinkAtom + atom]
                            - (change?[FirstLinkAtom + atom] ?? 0)
                            - isotope[atom],
                        3
                    )
            );
    }

    private static double Referencing(Assignment assignment, int atom)
    {
        var axis = atom switch
        {
            LinkAtom.C => AssignmentBuilder.CarbonylAxis,
            LinkAtom.HA => "H",
            _ => AssignmentBuilder.AliphaticAxis,
        };
        return assignment
            .Corrections.Where(correction => correction.Kind == Correction.Referencing && correction.Axis == axis)
            .Sum(correction => correction.Value);
    }
}

using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Results;

/// <summary>
/// Assigned shifts less those of the same type in coil, allowing for a following Pro, deuteration and referencing.
/// </summary>
internal static class SecondaryShifts
{
    private const char Coil = 'C';
    private const int Decimals = 3;

    /// <summary>A class's vectors start with H and N, and go on with the linking atoms.</summary>
    private const int FirstLinkAtom = 2;

    /// <summary>In ppm by atom, for those of CA, CB, C and HA that are assigned.</summary>
    public static Dictionary<string, double> At(Assignment assignment, int position)
    {
        var sample = assignment.Sample;
        var type = assignment.Sequence.Letters[position];
        var shifts = LinkShifts.Of(atom => MeanShift(assignment.Residues[position], atom) - sample.Offset.Of(atom));

        // Cys has two coil classes, and its CB tells the oxidised from the reduced.
        var coil = ShiftStatistics
            .Classes[type]
            .Where(kind => kind.Structure == Coil)
            .Best(kind => -Math.Abs(kind.Centre[FirstLinkAtom + LinkAtom.CB] - shifts.CB));
        if (coil is null)
        {
            return [];
        }

        var isBeforeProline = assignment.Sequence.LetterAt(position + 1) == AminoAcids.Proline;
        var prolineEffect = isBeforeProline ? ShiftStatistics.BeforeProline(type, Coil).Change : null;
        var (alphaEffect, betaEffect) = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);
        var isotopeEffect = new LinkShifts(alphaEffect, betaEffect, C: 0, HA: 0);

        var secondary = new Dictionary<string, double>();
        foreach (var atom in Enumerable.Range(0, LinkAtom.Count).Where(shifts.Has))
        {
            var index = FirstLinkAtom + atom;
            var difference = shifts[atom] - coil.Centre[index] - (prolineEffect?[index] ?? 0) - isotopeEffect[atom];
            secondary[LinkAtom.Names[atom]] = Math.Round(difference, Decimals);
        }

        return secondary;
    }

    /// <summary>Over the atoms of a kind, as a Gly has two HA; NaN if none is assigned.</summary>
    private static double MeanShift(ResidueAssignment residue, int atom)
    {
        var kind = new RelativeAtom(LinkAtom.Names[atom], 0);
        var shifts = residue.Shifts.Where(shift => kind.Covers(shift.Atom)).Select(shift => shift.Shift);
        return shifts.DefaultIfEmpty(double.NaN).Average();
    }
}

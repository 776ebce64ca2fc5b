using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.Results;

/// <summary>Assigned shifts less those of a random coil, allowing for deuteration and the 13C referencing.</summary>
internal static class SecondaryShifts
{
    /// <summary>A less probable call is left out, as more likely wrong than right.</summary>
    private const double LeastProbability = 0.5;

    /// <summary>For each position, in ppm by <see cref="BackboneVector"/>; NaN for an atom without a shift.</summary>
    public static double[][] Of(Assignment assignment)
    {
        var sequence = assignment.Sequence;
        var shifts = Collections.Make(sequence.Length, position => ShiftsOf(assignment.Residues[position]));

        // Not every method measures the referencing.
        var placed = shifts.Select((residue, position) => (position, BackboneVector.LinkShiftsIn(residue)));
        var sample = Referencing.FromAnswer(new SequenceModel(sequence, assignment.Sample), placed);
        var offsets = sample.Offset.ByAtom();
        return Collections.Make(sequence.Length, position =>
        {
            var isotope = sample.IsotopeEffect(sequence.Letters[position]);
            var standard = Collections.Make(offsets.Length, atom =>
                shifts[position][atom] - offsets[atom] - isotope[atom]
            );
            return UsualShifts.LessCoil(sequence, position, standard);
        });
    }

    private static double[] ShiftsOf(ResidueAssignment residue)
    {
        var likely = residue.Shifts.Where(shift => shift.Probability is null or >= LeastProbability);
        var shifts = BackboneVector.Of(likely, shift => shift.Shift);
        if (residue.SpinSystem?.NitrogenSweepWidth is not null)
        {
            // It may be off by whole sweep widths.
            shifts[BackboneVector.N] = double.NaN;
        }

        return shifts;
    }
}

using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Makes an <see cref="Assignment"/> of shifts that were assigned elsewhere.</summary>
internal static class GivenShifts
{
    public const string Name = "Given";

    /// <summary>A peak is explained within so many scatters, which together are about an atom's tolerance.</summary>
    private const double Gate = 3;

    /// <summary>Shifts count as reliable unless they say otherwise. They explain the request's peaks.</summary>
    public static Assignment Assemble(AssignmentRequest request, IReadOnlyList<ChemicalShift> rows)
    {
        var sequence = request.Sequence;
        var builder = new AssignmentBuilder(request, Name);
        var shifts = NumberedShifts.On(sequence, rows, builder.Warn);
        var residues = Collections.Make(sequence.Length, position => ResidueOf(sequence, position, shifts[position]));

        var linking = shifts
            .Select(own => BackboneVector.LinkShiftsIn(BackboneVector.Of(own, row => row.Shift)))
            .ToList();
        var model = new SequenceModel(sequence, new Sample(request.Deuterated));
        var sample = Referencing.FromAnswer(model, linking.Select((own, position) => (position, own)));
        builder.NoteReferencing(sample.Offset, isSeen: atom => linking.Exists(own => own.Has(atom)));

        var peaks = request.Lists.Count == 0 ? [] : Explain(request, sample, [.. shifts.SelectMany(own => own)]);
        return builder.Finish(residues, peaks, unassigned: []);
    }

    /// <summary>The shifts that the peaks' labels state: for each atom, the median of its peaks.</summary>
    public static List<ChemicalShift> FromLabels(IEnumerable<PeakList> lists)
    {
        var stated = lists.SelectMany(list => list.Peaks).SelectMany(PeakLabels.Shifts);
        var medians = stated
            .GroupBy(shift => (shift.Residue, shift.Atom))
            .Select(same => new ChemicalShift(
                same.Key.Residue,
                same.Max(shift => shift.ResidueType),
                same.Key.Atom,
                Numbers.Median(same.Select(shift => shift.Shift), 0)
            ))
            .ToList();
        return medians.Count > 0
            ? medians
            : throw new NmrDataException("No shifts were given, and no peak has a label such as G5N-H.");
    }

    private static ResidueAssignment ResidueOf(ProteinSequence sequence, int position, List<ChemicalShift> shifts)
    {
        var lead = shifts.Find(shift => shift.Atom == "H")
            ?? (sequence.HasAmide(position) ? null : shifts.FirstOrDefault());
        var isOpen = lead is null && sequence.HasAmide(position);
        return new ResidueAssignment(sequence.Residues[position], null, shifts, lead?.Probability, [])
        {
            Reliable = lead is { Reliable: true },
            Reason = isOpen ? "No amide was given." : null,
        };
    }

    private static List<PeakAssignment> Explain(AssignmentRequest request, Sample sample, List<ChemicalShift> rows)
    {
        var byAtom = AtomShifts.Of(rows, new Molecule(request.Sequence));
        var known = Array.ConvertAll(byAtom, shift => shift?.Shift ?? double.NaN);
        var problem = MatchingProblem.Of(request, sample, element => AtomScales.Tolerance(element) / Gate, Gate, known);
        return AtomAssignmentBuilder.ExplainPeaks(problem, byAtom);
    }
}

using NmrAssign.ExpectedPeaks;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Makes an assignment of what a user pipes in: rows of shifts, residues, or labelled peaks.</summary>
internal static class ShiftInput
{
    /// <param name="sequence">Null to take that of the result which the shifts come from.</param>
    /// <param name="lists">Whose peaks the shifts are to explain. Without shifts, their labels give those.</param>
    public static Assignment Assemble(
        PipelineInput input,
        ProteinSequence? sequence,
        List<PeakList> lists,
        bool deuterated,
        RunContext run
    )
    {
        var protein = sequence
            ?? input.SequenceOfShifts()
            ?? throw new NmrDataException("Give the protein's sequence with -Sequence.");
        var shifts = input.Shifts();
        var rows = shifts.Count > 0 ? shifts : GivenShifts.FromLabels(lists);
        return GivenShifts.Assemble(
            new AssignmentRequest(protein, run) { Lists = lists, Deuterated = deuterated },
            rows
        );
    }

    /// <summary>The lists from the pipeline and from a parameter.</summary>
    public static List<PeakList> Lists(PipelineInput input, object[]? given)
    {
        var all = PipelineInput.OfPeaks();
        all.Add(input.PeakLists());
        all.Add(given ?? []);
        return all.PeakLists();
    }
}

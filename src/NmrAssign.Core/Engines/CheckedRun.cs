using NmrAssign.Checks;
using NmrAssign.Results;

namespace NmrAssign.Engines;

/// <summary>Runs any method between the checks of its input and those of its result.</summary>
internal static class CheckedRun
{
    /// <param name="known">The experiments that a misnamed list may really be.</param>
    public static Assignment Assign(
        AssignmentRequest request,
        IReadOnlyList<Experiment> known,
        Func<AssignmentRequest, Assignment> method
    )
    {
        JobSize.Check(request);
        var listFaults = ListFaults.Of(request, known);
        var assignment = method(request);
        List<Note> notes = [.. ResultNotes.Of(assignment), .. RepeatCheck.Run(request.Sequence)];

        // The lists' faults come first, because they are often the cause of the method's own warnings.
        List<string> warnings = [.. listFaults, .. assignment.Warnings, .. notes.Select(note => note.Warning)];
        var details = notes.Select(note => (note.Heading, note.Lines));
        var usedStructure = assignment.Parameters.ContainsKey(AssignmentBuilder.StructureParameter)
            ? request.Structure
            : null;
        return assignment.With(warnings.Distinct(), StructureNotes.Of(request.Sequence, usedStructure).Concat(details));
    }
}

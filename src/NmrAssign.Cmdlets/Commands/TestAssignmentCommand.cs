using System.Management.Automation;
using NmrAssign.Checks.Assignments;

namespace NmrAssign.Cmdlets;

/// <summary>Lists what is suspect in an assignment.</summary>
[Cmdlet(VerbsDiagnostic.Test, "Assignment")]
[OutputType(typeof(AssignmentFinding))]
public sealed class TestAssignmentCommand() : CollectingCmdlet(Accepted())
{
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? PeakList { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input)
    {
        var lists = Checked(() => ShiftInput.Lists(input, PeakList));
        var assignments = input.All<Assignment>();
        if (assignments.Count > 1 || (assignments.Count == 1 && input.Shifts().Count > 0))
        {
            Stop("One assignment is checked at a time. Pipe in either that, or rows of shifts.");
        }

        // A result is checked as it is, unless the user says more of the sample.
        var assignment = assignments.FirstOrDefault();
        if (assignment is null || Sequence is not null || IsGiven(nameof(Deuterated)))
        {
            input.Add(assignment?.Shifts ?? []);
            var labelled = input.Shifts().Count > 0 ? [] : lists;
            assignment = Compute(() => ShiftInput.Assemble(input, Sequence, labelled, Deuterated, NewRun()));
            WarnOfRenumbering(assignment);
        }

        WriteEach(Compute(() => AssignmentCheckup.Run(assignment, lists, NewRun(), WarnLater)));
    }

    private static PipelineInput Accepted() =>
        new(
            "an assignment, shifts (Import-ChemicalShift) or labelled peak lists",
            typeof(Assignment),
            typeof(ChemicalShift),
            typeof(ResidueAssignment),
            typeof(PeakList),
            typeof(Peak)
        );

    /// <summary>The referencing comes as a finding instead.</summary>
    private void WarnOfRenumbering(Assignment assignment)
    {
        bool IsOfReferencing(string warning) =>
            assignment.Corrections.Any(correction => warning.Begins($"The {correction}"));
        assignment.Warnings.Where(warning => !IsOfReferencing(warning)).ToList().ForEach(WriteWarning);
    }
}

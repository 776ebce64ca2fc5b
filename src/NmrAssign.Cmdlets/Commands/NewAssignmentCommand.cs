using System.Management.Automation;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Makes an assignment from placed fragments, or from shifts that were assigned elsewhere.</summary>
[Cmdlet(VerbsCommon.New, "Assignment")]
[OutputType(typeof(Assignment))]
public sealed class NewAssignmentCommand() : CollectingCmdlet(Accepted())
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

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.5;

    private protected override void Finish(PipelineInput input)
    {
        var positions = input.All<FragmentPosition>();
        if (positions.Count == 0)
        {
            var lists = Checked(() => ShiftInput.Lists(input, PeakList));
            WriteAssignment(Compute(() => ShiftInput.Assemble(input, Sequence, lists, Deuterated, NewRun())));
            return;
        }

        if (input.Shifts().Count + input.PeakLists().Count > 0 || PeakList is not null)
        {
            Stop("Fragment positions bring their own shifts and peaks, so pipe them in on their own.");
        }

        WriteAssignment(Checked(() => FragmentAssembly.Assemble(positions, MinimumProbability)));
    }

    private static PipelineInput Accepted() =>
        new(
            "fragment positions (Find-FragmentPosition), shifts (Import-ChemicalShift) or labelled peak lists",
            typeof(FragmentPosition),
            typeof(ChemicalShift),
            typeof(ResidueAssignment),
            typeof(PeakList),
            typeof(Peak)
        );
}

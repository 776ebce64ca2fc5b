using System.Management.Automation;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Makes an assignment from placed fragments.</summary>
[Cmdlet(VerbsCommon.New, "Assignment")]
[OutputType(typeof(Assignment))]
public sealed class NewAssignmentCommand()
    : CollectingCmdlet(new PipelineInput("fragment positions (Find-FragmentPosition)", typeof(FragmentPosition)))
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.5;

    private protected override void Finish(PipelineInput input)
    {
        var positions = input.All<FragmentPosition>();
        var assignment = Checked(() => FragmentAssembly.Assemble(positions, MinimumProbability));
        WriteAssignment(assignment);
    }
}

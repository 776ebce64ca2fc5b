using System.Management.Automation;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.New, "Assignment")]
[OutputType(typeof(Assignment))]
public sealed class NewAssignmentCommand()
    : CollectingCmdlet(new PipelineInput("fragment positions (Find-FragmentPosition)", typeof(FragmentPosition)))
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.5;

    private protected override void Finish(PipelineInput input) =>
        WriteAssignment(Checked(() => FragmentAssembly.Assemble(input.All<FragmentPosition>(), MinimumProbability)));
}

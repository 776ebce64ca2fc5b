using System.Management.Automation;
using NmrAssign.Steps.Mapping;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.Find, "FragmentPosition")]
[OutputType(typeof(FragmentPosition))]
public sealed class FindFragmentPositionCommand()
    : CollectingCmdlet(new PipelineInput("fragments (Join-SpinSystem)", typeof(Fragment)))
{
    [Parameter(Mandatory = true, Position = 0)]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 3;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input) =>
        WriteObject(
            Compute(() =>
                FragmentMapper.Map(input.All<Fragment>(), Sequence, Deuterated || input.SaysDeuterated(), Top, NewRun())
            ),
            enumerateCollection: true
        );
}

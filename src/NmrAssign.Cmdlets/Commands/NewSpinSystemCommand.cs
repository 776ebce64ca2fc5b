using System.Management.Automation;
using NmrAssign.SpinSystems;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.New, "SpinSystem")]
[OutputType(typeof(SpinSystem))]
public sealed class NewSpinSystemCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input) =>
        WriteObject(
            Compute(() => SpinSystemInput.Group(input.PeakLists(), Deuterated, NewRun(), WarnLater)),
            enumerateCollection: true
        );
}

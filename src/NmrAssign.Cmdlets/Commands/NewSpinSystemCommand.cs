using System.Management.Automation;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Cmdlets;

/// <summary>Groups peaks into spin systems by their amide.</summary>
[Cmdlet(VerbsCommon.New, "SpinSystem")]
[OutputType(typeof(SpinSystem))]
public sealed class NewSpinSystemCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input)
    {
        var systems = Compute(() => NitrogenPeaks.Group(input.PeakLists(), Deuterated, NewRun(), WarnLater));
        WriteEach(systems);
    }
}

using System.Management.Automation;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Sync, "PeakList")]
[OutputType(typeof(PeakList))]
public sealed class SyncPeakListCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    private protected override void Finish(PipelineInput input)
    {
        var lists = input.PeakLists();
        var registered = Compute(() => new RegisteredLists(lists, NewRun(), WarnLater));
        foreach (var correction in registered.Corrections().Where(correction => correction.Kind == Correction.Offset))
        {
            WriteVerbose(correction.ToString());
        }

        WriteObject(lists.Select(registered.Moved), enumerateCollection: true);
    }
}

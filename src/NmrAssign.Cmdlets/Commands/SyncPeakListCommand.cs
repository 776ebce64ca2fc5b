using System.Management.Automation;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Cmdlets;

/// <summary>Moves peak lists onto the HSQC and onto each other.</summary>
[Cmdlet(VerbsData.Sync, "PeakList")]
[OutputType(typeof(PeakList))]
public sealed class SyncPeakListCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    private protected override void Finish(PipelineInput input)
    {
        var lists = input.PeakLists();
        var registered = Compute(() => new RegisteredLists(lists, NewRun(), WarnLater));
        var offsets = registered.Corrections().Where(correction => correction.Kind == Correction.Offset);
        foreach (var offset in offsets)
        {
            WriteVerbose(offset.ToString());
        }

        WriteEach(lists.Select(registered.Moved));
    }
}

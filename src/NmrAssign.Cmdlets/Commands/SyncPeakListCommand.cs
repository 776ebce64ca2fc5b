using System.Management.Automation;
using NmrAssign.Steps;

namespace NmrAssign.Cmdlets;

/// <summary>Moves peak lists onto the HSQC and onto each other.</summary>
[Cmdlet(VerbsData.Sync, "PeakList")]
[OutputType(typeof(PeakList))]
public sealed class SyncPeakListCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    private protected override void Finish(PipelineInput input)
    {
        var lists = input.PeakLists();
        var sync = Compute(() => ListSync.Of(lists, NewRun(), WarnLater));
        foreach (var offset in sync.Offsets)
        {
            WriteVerbose(offset.ToString());
        }

        WriteEach(sync.Lists);
    }
}

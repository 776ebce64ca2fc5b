using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Streams the single peaks of lists.</summary>
[Cmdlet(VerbsCommon.Get, "Peak")]
[OutputType(typeof(Peak))]
public sealed class GetPeakCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object[] InputObject { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        var input = PipelineInput.OfPeaks();
        Checked(() => input.Add(InputObject));
        WriteEach(input.PeakLists().SelectMany(list => list.Peaks));
    }
}

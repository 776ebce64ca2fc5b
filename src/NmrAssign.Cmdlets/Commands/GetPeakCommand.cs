using System.Management.Automation;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.Get, "Peak")]
[OutputType(typeof(Peak))]
public sealed class GetPeakCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object[] InputObject { get; set; } = [];

    protected override void ProcessRecord() =>
        WriteObject(
            Checked(() => PipelineInput.OfPeaks().Add(InputObject)).PeakLists().SelectMany(list => list.Peaks),
            enumerateCollection: true
        );
}

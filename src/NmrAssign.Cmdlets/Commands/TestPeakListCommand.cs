using System.Management.Automation;
using NmrAssign.Checks;
using NmrAssign.Formats.Experiments;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "PeakList")]
[OutputType(typeof(PeakListFinding))]
public sealed class TestPeakListCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    [Parameter(Position = 0)]
    [ValidateNotNull]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input) =>
        WriteObject(
            Compute(() =>
                PeakListCheckup.Run(input.PeakLists(), Sequence, Deuterated, ExperimentCatalog.BuiltIn, NewRun())
            ),
            enumerateCollection: true
        );
}

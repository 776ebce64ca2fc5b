using System.Management.Automation;
using NmrAssign.Checks;
using NmrAssign.Formats.Experiments;

namespace NmrAssign.Cmdlets;

/// <summary>Says what is wrong with peak lists, and what to do about it.</summary>
[Cmdlet(VerbsDiagnostic.Test, "PeakList")]
[OutputType(typeof(PeakListFinding))]
public sealed class TestPeakListCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input)
    {
        var findings = Compute(() =>
            PeakListCheckup.Run(input.PeakLists(), Sequence, Deuterated, ExperimentCatalog.BuiltIn, NewRun())
        );
        WriteEach(findings);
    }
}

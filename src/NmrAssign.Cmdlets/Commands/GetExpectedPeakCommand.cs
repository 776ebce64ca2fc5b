using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Lists the peaks that experiments should show for a sequence.</summary>
[Cmdlet(VerbsCommon.Get, "ExpectedPeak")]
[OutputType(typeof(ExpectedPeak))]
public sealed class GetExpectedPeakCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Sequence]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1)]
    [ExperimentName]
    [ArgumentCompleter(typeof(ExperimentCompleter))]
    public Experiment[] Experiment { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        var structure = Checked(() => StructureFile.Read(this, Structure));
        var peaks = Compute(() => ExpectedPeak.Of(Sequence, Experiment, structure, Deuterated));
        WriteEach(peaks);
    }
}

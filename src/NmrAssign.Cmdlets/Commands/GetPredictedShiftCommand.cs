using System.Management.Automation;
using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Cmdlets;

/// <summary>Predicts backbone shifts from a structure, or for a random coil.</summary>
[Cmdlet(VerbsCommon.Get, "PredictedShift")]
[OutputType(typeof(ChemicalShift))]
public sealed class GetPredictedShiftCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Sequence]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        var structure = Checked(() => StructureFile.Read(this, Structure));
        WriteEach(Compute(() => PredictedShifts.Of(Sequence, structure, Deuterated, NewRun())));
    }
}

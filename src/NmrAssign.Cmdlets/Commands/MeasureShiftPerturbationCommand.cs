using System.Management.Automation;
using NmrAssign.Results.Perturbations;

namespace NmrAssign.Cmdlets;

/// <summary>Gives how each amide differs between two assignments, or along a series.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "ShiftPerturbation")]
[OutputType(typeof(ShiftPerturbation))]
public sealed class MeasureShiftPerturbationCommand : NmrCmdlet
{
    private readonly List<Assignment> series = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Assignment[] InputObject { get; set; } = [];

    [Parameter(Position = 1)]
    [ValidateNotNull]
    public Assignment? Difference { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double NitrogenWeight { get; set; } = PerturbationMeasure.UsualNitrogenWeight;

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double? Threshold { get; set; }

    [Parameter]
    public SwitchParameter RemoveOffset { get; set; }

    [Parameter]
    public SwitchParameter EveryStep { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => series.AddRange(InputObject);

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (series.Count == 0)
        {
            Stop("No input was given. Pipe in two assignments, or a series (Trace-Assignment).");
        }

        if (Difference is not null)
        {
            series.Add(Difference);
        }

        var measure = new PerturbationMeasure(NitrogenWeight, Threshold, RemoveOffset);
        WriteEach(Checked(() => measure.Along(series, EveryStep)));
    }
}

using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.New, "SimulatedPeakList")]
[OutputType(typeof(SimulatedPeakList))]
public sealed class NewSimulatedPeakListCommand : NmrCmdlet
{
    private static readonly SimulationSettings Usual = new();
    private static readonly string[] UsualExperiments = ["15N-HSQC", "HNCO", "HNCACB", "CBCA(CO)NH"];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [ExperimentName]
    [ArgumentCompleter(typeof(ExperimentCompleter))]
    public Experiment[]? Experiment { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Shifts]
    public ChemicalShift[]? Shift { get; set; }

    [Parameter]
    [ValidateRange(0.0, 0.9)]
    public double MissingFraction { get; set; } = Usual.MissingFraction;

    [Parameter]
    [ValidateRange(0.0, 10.0)]
    public double NoiseFraction { get; set; } = Usual.NoiseFraction;

    [Parameter]
    [ValidateRange(0.0, 20.0)]
    public double Scatter { get; set; } = Usual.Scatter;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    [Parameter]
    public int Seed { get; set; } = 1;

    protected override void ProcessRecord() =>
        WriteObject(
            Compute(() =>
            {
                var settings = new SimulationSettings(MissingFraction, NoiseFraction, Scatter, Deuterated);
                var simulator = new PeakSimulator(Sequence, Shift, settings, NewRun(Seed).RandomStream(0));
                return (
                    Experiment
                    ?? UsualExperiments.Select(name => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn))
                )
                    .Select(simulator.Simulate)
                    .ToList();
            }),
            enumerateCollection: true
        );
}

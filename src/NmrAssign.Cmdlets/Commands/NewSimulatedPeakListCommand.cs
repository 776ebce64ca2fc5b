using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Simulates the peak lists of a protein.</summary>
[Cmdlet(VerbsCommon.New, "SimulatedPeakList")]
[OutputType(typeof(SimulatedPeakList))]
public sealed class NewSimulatedPeakListCommand : NmrCmdlet
{
    private static readonly SimulationSettings Defaults = new();
    private static readonly string[] DefaultExperiments = ["15N-HSQC", "HNCO", "HNCACB", "CBCA(CO)NH"];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Sequence]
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
    public double MissingFraction { get; set; } = Defaults.MissingFraction;

    [Parameter]
    [ValidateRange(0.0, 10.0)]
    public double NoiseFraction { get; set; } = Defaults.NoiseFraction;

    [Parameter]
    [ValidateRange(0.0, 20.0)]
    public double Scatter { get; set; } = Defaults.Scatter;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    /// <inheritdoc/>
    protected override void ProcessRecord() => WriteEach(Compute(Simulate));

    private static Experiment BuiltIn(string name) => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn);

    private List<SimulatedPeakList> Simulate()
    {
        var settings = new SimulationSettings(MissingFraction, NoiseFraction, Scatter, Deuterated);
        var simulator = new PeakSimulator(Sequence, Shift, settings, NewRun(Seed).RandomStream(0));
        var experiments = Experiment ?? DefaultExperiments.Select(BuiltIn);
        var lists = experiments.Select(simulator.Simulate).ToList();
        foreach (var empty in lists.Where(list => list.Peaks.Count == 0))
        {
            WarnLater($"{empty.Name} has no peaks: the shifts lack atoms that a {empty.Experiment} shows.");
        }

        return lists;
    }
}

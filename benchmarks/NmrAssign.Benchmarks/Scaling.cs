using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using MathNet.Numerics.Distributions;
using NmrAssign.Engines.Default;
using NmrAssign.Formats.Experiments;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Benchmarks;

/// <summary>How the default backbone engine's time and allocation grow with the protein, on simulated lists.</summary>
[MemoryDiagnoser]
public class Scaling
{
    private static readonly string[] Experiments = ["15N-HSQC", "HNCACB", "CBCA(CO)NH"];

    private AssignmentRequest request = null!;

    [Params(188, 375, 750, 1500)]
    public int Residues { get; set; }

    public static void Main(string[] args)
    {
        // One run takes seconds, so one run is measured.
        var job = Job
            .Default.WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(0)
            .WithIterationCount(1)
            .WithToolchain(InProcessNoEmitToolchain.Instance);
        BenchmarkRunner.Run<Scaling>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath("out/scaling"), args);
        Console.WriteLine(
            $"Peak working set: {System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB"
        );
    }

    [GlobalSetup]
    public void Simulate()
    {
        var random = new RunContext().RandomStream(0);
        double[] abundances = [.. AminoAcids.Letters.Select(ShiftStatistics.Abundance)];
        var sequence = ProteinSequence.FromLetters(
            string.Concat(Collections.Make(Residues, _ => AminoAcids.Letters[Categorical.Sample(random, abundances)]))
        );
        var simulator = new PeakSimulator(sequence, null, new SimulationSettings(), random);
        request = new AssignmentRequest(sequence, new RunContext())
        {
            Lists =
            [
                .. Experiments.Select(name =>
                    simulator.Simulate(ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn))
                ),
            ],
        };
    }

    [Benchmark]
    public int Assign() => DefaultEngine.Assign(request).AssignedCount;
}

using BenchmarkDotNet.Attributes;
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

    /// <summary>The length of the simulated protein.</summary>
    [Params(188, 375, 750, 1500)]
    public int Residues { get; set; }

    /// <summary>Makes the protein and its peak lists, which is not timed.</summary>
    [GlobalSetup]
    public void Simulate()
    {
        var random = new RunContext().RandomStream(0);
        var sequence = RandomSequence(Residues, random);
        var simulator = new PeakSimulator(sequence, known: null, new SimulationSettings(), random);
        var experiments = Experiments.Select(name => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn));
        request = new AssignmentRequest(sequence, new RunContext())
        {
            Lists = [.. experiments.Select(simulator.Simulate)],
        };
    }

    /// <summary>Assigns the lists, and gives the number of residues assigned.</summary>
    [Benchmark]
    public int Assign() => DefaultEngine.Assign(request).AssignedCount;

    /// <summary>Each type is drawn as often as it occurs in the deposited proteins.</summary>
    private static ProteinSequence RandomSequence(int length, Random random)
    {
        double[] abundances = [.. AminoAcids.Letters.Select(ShiftStatistics.Abundance)];
        var letters = Collections.Make(length, _ => AminoAcids.Letters[Categorical.Sample(random, abundances)]);
        return ProteinSequence.FromLetters(new string(letters));
    }
}

using MathNet.Numerics.Distributions;
using NmrAssign.Formats.Experiments;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Benchmarks;

/// <summary>Peak lists of a random protein.</summary>
internal static class SimulatedProtein
{
    public static AssignmentRequest Request(int residues, params string[] experimentNames)
    {
        var random = new RunContext().RandomStream(0);
        var sequence = RandomSequence(residues, random);
        var simulator = new PeakSimulator(sequence, known: null, new SimulationSettings(), random);
        var experiments = experimentNames.Select(name => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn));
        return new AssignmentRequest(sequence, new RunContext())
        {
            Lists = [.. experiments.Select(simulator.Simulate)],
        };
    }

    /// <summary>Each type is drawn as often as it occurs in the deposited proteins.</summary>
    private static ProteinSequence RandomSequence(int length, Random random)
    {
        double[] abundances = [.. AminoAcids.Letters.Select(ShiftStatistics.Abundance)];
        var letters = Collections.Make(length, _ => AminoAcids.Letters[Categorical.Sample(random, abundances)]);
        return ProteinSequence.FromLetters(new string(letters));
    }
}

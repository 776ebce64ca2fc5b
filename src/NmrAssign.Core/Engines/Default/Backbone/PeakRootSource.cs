using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Roots from the strips of peak lists, which are registered and read anew after each round.</summary>
internal sealed class PeakRootSource(PeakGrouping grouping) : IRootSource
{
    public IReadOnlyList<Root> Roots => grouping.Roots;

    public Sample Sample => grouping.Sample;

    public int[] Learn(ChainSolution solution, Sample sample)
    {
        var beliefs = ReadingProbabilities(solution);
        StripAxisFit.Refit(grouping.Data.Lists, PeaksByResidue(solution));
        Strip[] oldStrips = [.. grouping.Strips];
        grouping.Refine(beliefs, sample);

        var numbers = Enumerable.Range(0, grouping.Strips.Count).ToDictionary(number => grouping.Strips[number]);
        return Array.ConvertAll(oldStrips, strip =>
            numbers.TryGetValue(strip, out var number) ? number : Guide.Dropped
        );
    }

    public SpinSystem ToSpinSystem(int root, int reading) => new SpinSystemBuilder(grouping).Build(root, reading);

    public IEnumerable<Correction> Corrections() => grouping.Data.Corrections();

    /// <summary>Where most samples agree, the peaks of a residue's atoms in its own strip and the next.</summary>
    private static List<List<PeakUse>> PeaksByResidue(ChainSolution solution)
    {
        var chain = solution.Chain;
        var residues = new List<List<PeakUse>>();
        for (var position = 0; position < chain.Length; position++)
        {
            foreach (var pair in solution.Posterior.PairsAt(position).Where(pair => pair.Probability > 0.5))
            {
                var own = ResolvedPeaks(chain, pair.Here).Where(use => !use.Channel.IsPrevious);
                var seenByNext = ResolvedPeaks(chain, pair.Next).Where(use => use.Channel.IsPrevious);
                residues.Add([.. own, .. seenByNext]);
            }
        }

        return residues;
    }

    private static IEnumerable<PeakUse> ResolvedPeaks(ChainModel chain, int state) =>
        state == State.Gap ? [] : chain.States[state].Reading.Peaks.Where(use => !use.Hidden);

    /// <summary>For each root and reading, the probability that it stands at some residue.</summary>
    private double[][] ReadingProbabilities(ChainSolution solution)
    {
        var probabilities = Roots.Select(root => new double[root.Readings.Length]).ToArray();
        for (var position = 0; position < solution.Chain.Length; position++)
        {
            foreach (var sampled in solution.Posterior.At(position))
            {
                var state = solution.Chain.States[sampled.State];
                probabilities[state.Root][state.ReadingIndex] += sampled.Probability;
            }
        }

        return probabilities;
    }
}

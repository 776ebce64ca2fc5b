using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Where the engine's roots come from: peak lists or ready-made spin systems.</summary>
internal interface IRootSource
{
    IReadOnlyList<Root> Roots { get; }

    Sample Sample { get; }

    /// <summary>Makes the roots anew in the light of an answer. Returns each old root's new number, or -1.</summary>
    int[] Learn(ChainModel chain, Posterior posterior, Sample sample);

    SpinSystem Present(int root, int reading);
}

internal sealed class PeakRootSource(PeakGrouping grouping) : IRootSource
{
    public IReadOnlyList<Root> Roots => grouping.Roots;

    public Sample Sample => grouping.Sample;

    public int[] Learn(ChainModel chain, Posterior posterior, Sample sample)
    {
        var beliefs = Roots.Select(root => new double[root.Readings.Length]).ToArray();
        var residues = new List<List<PeakUse>>();
        for (var position = 0; position < chain.Length; position++)
        {
            foreach (var (state, probability) in posterior.At(position))
            {
                beliefs[chain.States[state].Root][chain.States[state].ReadingIndex] += probability;
            }

            IEnumerable<PeakUse> Peaks(int state, bool previous) =>
                state < 0
                    ? []
                    : chain.States[state].Reading.Peaks.Where(use => use.Channel.IsPrevious == previous && !use.Hidden);
            residues.AddRange(
                posterior
                    .PairsAt(position)
                    .Where(pair => pair.Probability > 0.5)
                    .Select(pair => Peaks(pair.State, false).Concat(Peaks(pair.Next, true)).ToList())
            );
        }

        StripRegistration.Refine(grouping.Data.Lists, residues);
        Strip[] before = [.. grouping.Strips];
        grouping.Refine(beliefs, sample);
        var numbers = grouping
            .Strips.Select((strip, number) => (strip, number))
            .ToDictionary(item => item.strip, item => item.number);
        return Array.ConvertAll(before, strip => numbers.TryGetValue(strip, out var number) ? number : -1);
    }

    public SpinSystem Present(int root, int reading) => new SpinSystemBuilder(grouping).Build(root, reading);
}

internal sealed class SpinSystemRootSource : IRootSource
{
    private readonly IReadOnlyList<SpinSystem> systems;
    private SpinSystemRoots roots;

    public SpinSystemRootSource(IReadOnlyList<SpinSystem> systems, ProteinSequence sequence, bool deuterated)
    {
        this.systems = systems;
        Sample = SampleGuess.FromSpinSystems(systems, deuterated);
        roots = new SpinSystemRoots(systems, sequence.AmideCount, Sample);
    }

    public IReadOnlyList<Root> Roots => roots.Roots;

    public Sample Sample { get; private set; }

    public int[] Learn(ChainModel chain, Posterior posterior, Sample sample)
    {
        var extras = systems.Count - posterior.Samples.Average(drawn => drawn.Count(state => state >= 0));
        (Sample, roots) = (sample, new SpinSystemRoots(systems, chain.Residues.Sequence.AmideCount, sample, extras));
        return Collections.Make(systems.Count, root => root);
    }

    public SpinSystem Present(int root, int reading) => roots.Build(root, reading);
}

using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>One root for each ready-made spin system. Rounds change only the weights of the readings.</summary>
internal sealed class SpinSystemRootSource : IRootSource
{
    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly int amideCount;
    private SpinSystemRoots roots;

    public SpinSystemRootSource(IReadOnlyList<SpinSystem> systems, ProteinSequence sequence, bool deuterated)
    {
        this.systems = systems;
        amideCount = sequence.AmideCount;
        Sample = SampleGuess.FromSpinSystems(systems, deuterated);
        roots = new SpinSystemRoots(systems, amideCount, Sample);
    }

    public IReadOnlyList<Root> Roots => roots.Roots;

    public Sample Sample { get; private set; }

    public int[] Learn(ChainSolution solution, Sample sample)
    {
        var placed = solution.Posterior.Samples.Average(states => states.Count(state => state != State.Gap));
        Sample = sample;
        roots = new SpinSystemRoots(systems, amideCount, sample, systems.Count - placed);
        return [.. Enumerable.Range(0, systems.Count)];
    }

    public SpinSystem ToSpinSystem(int root, int reading) => roots.Build(root, reading);

    public IEnumerable<Correction> Corrections() => [];
}

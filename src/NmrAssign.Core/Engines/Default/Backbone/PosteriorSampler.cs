using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Markov chain Monte Carlo on a lattice, with several chains that exchange what they find during the burn-in and are
/// independent after it. Effort is counted in moves, never in time, so a seed gives the same result on any machine.
/// </summary>
/// <param name="discounts">For each root, from the priced solution.</param>
internal sealed class PosteriorSampler(Lattice lattice, double[] discounts, RunContext run)
{
    private readonly WindowPicker picker = new(lattice);
    private readonly int movesPerSample = MovesPerSample(lattice);

    /// <param name="starts">For each Markov chain, rough marginals by position and option.</param>
    public Posterior Draw(double[][][] starts, int samplesPerChain)
    {
        var chains = run.InParallel(starts.Length, k => StartChain(starts[k], run.RandomStream(k)));
        for (var stage = 0; stage < Sampling.BurnInStages; stage++)
        {
            run.InParallel(chains.Length, k => Advance(chains[k], samplesPerChain / Sampling.BurnInStages));
            var reached = Array.ConvertAll(chains, chain => chain.Options());
            chains = run.InParallel(chains.Length, k => AdoptFromAll(chains[k], reached));
        }

        var drawn = run.InParallel(chains.Length, k => Advance(chains[k], samplesPerChain));
        return new Posterior([.. drawn.SelectMany(samples => samples)])
        {
            LogOdds = chains.Max(chain => chain.LogOdds()),
        };
    }

    /// <summary>
    /// Doubtful positions need many moves and clear ones few. Beyond a small protein's share, the effort grows only
    /// with the length.
    /// </summary>
    private static int MovesPerSample(Lattice lattice)
    {
        var doubt = lattice.Columns.Sum(column =>
            column.RootMarginals().Sum(root => root.Marginal * (1 - root.Marginal))
        );
        var wanted = (lattice.Length / Sampling.PositionsPerMove) + (Sampling.MovesPerDoubt * doubt);
        var mostByLength = lattice.Length / Sampling.LeastPositionsPerMoveInLargeProtein;
        var most = Math.Max(Sampling.MostMovesInSmallProtein, mostByLength);
        return (int)Numbers.Clamp(wanted, Sampling.FewestMoves, most);
    }

    private static BlockSampler AdoptFromAll(BlockSampler chain, int[][] assignments)
    {
        foreach (var assignment in assignments)
        {
            chain.Adopt(assignment);
        }

        return chain;
    }

    private BlockSampler StartChain(double[][] marginals, Random random)
    {
        var chain = new BlockSampler(lattice, picker, discounts, random);
        chain.Start(marginals);
        return chain;
    }

    /// <summary>Takes so many samples, or fewer if time runs out, but always the first.</summary>
    private List<int[]> Advance(BlockSampler chain, int count)
    {
        var samples = new List<int[]>();
        while (samples.Count < count && (samples.Count == 0 || !run.OutOfTime()))
        {
            for (var move = 0; move < movesPerSample; move++)
            {
                chain.Move();
            }

            samples.Add(chain.States());
        }

        return samples;
    }
}

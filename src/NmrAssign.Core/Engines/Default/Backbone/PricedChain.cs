using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The priced solution: a Lagrangian relaxation of the rule that each root is used once. The price of a root (its
/// multiplier) rises while the chain uses it more than once, so the rule holds on average. This has one fixed point, at
/// which a fragment with two good places keeps both.
/// </summary>
/// <param name="Discounts">For each root, the factor on each use of it: exp(-price).</param>
/// <param name="Marginals">For each position and candidate, averaged over the later half of the passes.</param>
internal sealed record PricedChain(double[] Discounts, double[][] Marginals)
{
    public static PricedChain Solve(ChainModel chain, RunContext run)
    {
        var solver = new ForwardBackward(chain);
        var prices = new RootPrices(chain.Roots.Count);
        var meanMarginals = chain.NewCandidateTable();
        for (var pass = 0; pass < Pricing.Passes; pass++)
        {
            if (pass > 0 && run.OutOfTime())
            {
                break;
            }

            solver.DiscountRoots(prices.Discounts);
            solver.Run();
            var averagedPasses = Math.Max(1, pass - (Pricing.Passes / 2) + 1);
            UpdateRunningMean(meanMarginals, solver.Marginals, averagedPasses);
            prices.Adjust(ExpectedUses(chain, solver.Marginals));
        }

        return new PricedChain(prices.Discounts, meanMarginals);
    }

    /// <summary>The same solution for only some of each position's candidates.</summary>
    public PricedChain Only(int[][] kept) =>
        new(Discounts, [.. kept.Zip(Marginals, (some, marginals) => Array.ConvertAll(some, k => marginals[k]))]);

    private static void UpdateRunningMean(double[][] means, double[][] latest, int count)
    {
        var share = 1.0 / count;
        for (var position = 0; position < means.Length; position++)
        {
            var mean = means[position];
            var values = latest[position];
            for (var k = 0; k < mean.Length; k++)
            {
                mean[k] += share * (values[k] - mean[k]);
            }
        }
    }

    private static double[] ExpectedUses(ChainModel chain, double[][] marginals)
    {
        var uses = new double[chain.Roots.Count];
        for (var position = 0; position < chain.Length; position++)
        {
            var roots = chain.Positions[position].Roots;
            var here = marginals[position];
            for (var k = 0; k < roots.Length; k++)
            {
                uses[roots[k]] += here[k];
            }
        }

        return uses;
    }

    /// <summary>Each price has its own step, which grows until it overshoots and is then halved, as in Rprop.</summary>
    private sealed class RootPrices(int rootCount)
    {
        private readonly double[] steps = Collections.Make(rootCount, _ => Pricing.FirstStep);
        private readonly double[] lastExcess = new double[rootCount];

        public double[] Discounts { get; } = Collections.Make(rootCount, _ => Math.Exp(-Pricing.FirstPrice));

        public void Adjust(double[] uses)
        {
            for (var root = 0; root < uses.Length; root++)
            {
                var excess = Numbers.Clamp((uses[root] - 1) / Pricing.FullExcess, -1, 1);
                var overshot = excess * lastExcess[root] < 0;
                var step = overshot ? steps[root] / 2 : Math.Min(Pricing.LargestStep, steps[root] * Pricing.StepGrowth);

                // A root may stay unused, so its price never falls below zero.
                Discounts[root] = Math.Min(1, Discounts[root] * Math.Exp(-step * excess));
                steps[root] = step;
                lastExcess[root] = excess;
            }
        }
    }
}

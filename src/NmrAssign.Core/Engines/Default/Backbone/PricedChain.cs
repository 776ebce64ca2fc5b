using System.Numerics;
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
        var firstDiscounts = Collections.Make(chain.Roots.Count, _ => Math.Exp(-Pricing.FirstPrice));
        var prices = new RootPrices(firstDiscounts, Pricing.FirstStep);
        var meanMarginals = chain.NewCandidateTable<Vector4>();
        for (var pass = 0; pass < Pricing.Passes; pass++)
        {
            if (pass > 0 && run.OutOfTime())
            {
                break;
            }

            solver.DiscountRoots(prices.Discounts);
            solver.Run();
            var averagedPasses = Math.Max(1, pass - (Pricing.Passes / 2) + 1);
            solver.UpdateMean(meanMarginals, averagedPasses);
            prices.Adjust(chain, solver.Marginals);
        }

        // All lanes have run alike.
        var discounts = Array.ConvertAll(prices.Discounts, discount => (double)discount.X);
        return new PricedChain(discounts, meanMarginals.In(lane: 0));
    }

    /// <summary>The chance that two independent draws put different roots at a position, on average.</summary>
    public double MeanDoubt(ChainModel chain)
    {
        double DoubtAt(int position)
        {
            var roots = chain.Positions[position].Roots;
            var byRoot = Enumerable.Range(0, roots.Length).GroupBy(k => roots[k], k => Marginals[position][k]);
            return byRoot.Select(readings => readings.Sum()).Sum(marginal => marginal * (1 - marginal));
        }

        return Enumerable.Range(0, chain.Length).Average(DoubtAt);
    }

    /// <summary>The same solution for only some of each position's candidates.</summary>
    public PricedChain Only(int[][] kept) =>
        new(Discounts, [.. kept.Zip(Marginals, (some, marginals) => Array.ConvertAll(some, k => marginals[k]))]);
}

using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The Lagrange multipliers of the rule that each root is used once. Each has its own step, which grows until it
/// overshoots and is then halved, as in Rprop.
/// </summary>
internal sealed class RootPrices(double[] firstDiscounts, double firstStep)
{
    private readonly double[] steps = Array.ConvertAll(firstDiscounts, _ => firstStep);
    private readonly double[] lastExcess = new double[firstDiscounts.Length];
    private readonly double[] uses = new double[firstDiscounts.Length];

    /// <summary>For each root, the factor on each use of it: exp(-price).</summary>
    public double[] Discounts { get; } = [.. firstDiscounts];

    /// <summary>Raises the price of each root that is used more than once, and lowers the others'.</summary>
    public void Adjust(ChainModel chain, double[][] marginals)
    {
        CountUses(chain, marginals);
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

    private void CountUses(ChainModel chain, double[][] marginals)
    {
        Array.Clear(uses, 0, uses.Length);
        for (var position = 0; position < chain.Length; position++)
        {
            var roots = chain.Positions[position].Roots;
            var here = marginals[position];
            for (var k = 0; k < roots.Length; k++)
            {
                uses[roots[k]] += here[k];
            }
        }
    }
}

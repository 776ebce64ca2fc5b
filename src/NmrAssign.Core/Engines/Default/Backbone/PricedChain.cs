using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Enforces "each root once" on average, by raising the price of roots that the chain uses more than once. This has one
/// fixed point, at which a fragment with two good places keeps both.
/// </summary>
/// <param name="Discounts">The factor on each use of each root.</param>
/// <param name="Marginals">For each position and candidate, averaged over the later passes.</param>
internal sealed record PricedChain(double[] Discounts, double[][] Marginals)
{
    private const int Passes = 30;

    // Prices are natural logs. A well-linked fragment gains over 10 a residue even in a wrong place, so steps must grow.
    private const double FirstPrice = 5;
    private const double LargestStep = 2;
    private const double StepGrowth = 1.25;

    /// <summary>The excess use at which a price moves by its whole step.</summary>
    private const double FullExcess = 0.4;

    public static PricedChain Solve(ChainModel chain, RunContext run)
    {
        var solver = new ForwardBackward(chain);
        var discounts = Collections.Make(chain.Roots.Count, _ => Math.Exp(-FirstPrice));
        var steps = Collections.Make(chain.Roots.Count, _ => 1.0);
        var lastExcess = new double[discounts.Length];
        var mean = chain.Positions.Select(position => new double[position.States.Length]).ToArray();
        for (var pass = 0; pass < Passes && (pass == 0 || !run.OutOfTime()); pass++)
        {
            for (var position = 0; position < chain.Length; position++)
            {
                var (roots, factors) = (chain.Positions[position].Roots, solver.Discounts[position]);
                for (var k = 0; k < roots.Length; k++)
                {
                    factors[k] = discounts[roots[k]];
                }
            }

            solver.Run();
            var usage = new double[discounts.Length];
            var share = 1.0 / Math.Max(1, pass - (Passes / 2) + 1);
            for (var position = 0; position < chain.Length; position++)
            {
                var (roots, marginals, average) = (
                    chain.Positions[position].Roots,
                    solver.Marginals[position],
                    mean[position]
                );
                for (var k = 0; k < roots.Length; k++)
                {
                    usage[roots[k]] += marginals[k];
                    average[k] += share * (marginals[k] - average[k]);
                }
            }

            for (var root = 0; root < discounts.Length; root++)
            {
                var excess = Numbers.Clamp((usage[root] - 1) / FullExcess, -1, 1);
                steps[root] =
                    excess * lastExcess[root] < 0 ? steps[root] / 2 : Math.Min(LargestStep, steps[root] * StepGrowth);
                discounts[root] = Math.Min(1, discounts[root] * Math.Exp(-steps[root] * excess));
                lastExcess[root] = excess;
            }
        }

        return new PricedChain(discounts, mean);
    }
}

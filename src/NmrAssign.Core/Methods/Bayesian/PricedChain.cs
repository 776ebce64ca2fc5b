namespace NmrAssign.Methods.Bayesian;

/// <summary>
/// Enforces "each root once" on average, by raising the price of roots that the chain uses more than once. Unlike belief
/// propagation this has one fixed point, and a fragment with two good places keeps both.
/// </summary>
/// <param name="Marginals">For each position and candidate, averaged over the later passes.</param>
internal sealed record PricedChain(double[] Discounts, float[][] Marginals)
{
    private const int Passes = 24;
    private const int SettlingPasses = 8;
    private const double Step = 0.8;

    public static PricedChain Solve(ChainModel chain, RunContext run)
    {
        var solver = new ForwardBackward(chain, new LinkGraph(chain, run));
        var discounts = Collections.Make(chain.Roots.Count, _ => 1.0);
        var mean = chain.Positions.Select(position => new float[position.States.Length]).ToArray();
        var roots = chain.States.Select(state => state.Root).ToArray();
        for (var pass = 0; pass < Passes && (pass == 0 || !run.OutOfTime()); pass++)
        {
            solver.Run(discounts);
            var usage = new double[discounts.Length];
            var share = 1f / Math.Max(1, pass - SettlingPasses + 1);
            for (var position = 0; position < chain.Length; position++)
            {
                var (states, marginals, average) = (chain.Positions[position].States, solver.Marginals[position], mean[position]);
                for (var k = 0; k < states.Length; k++)
                {
                    usage[roots[states[k]]] += marginals[k];
                    average[k] += share * (marginals[k] - average[k]);
                }
            }

            for (var root = 0; root < discounts.Length; root++)
            {
                discounts[root] = Math.Min(1, discounts[root] * Math.Pow(Math.Max(0.3, usage[root]), -Step));
            }
        }

        return new PricedChain(discounts, mean);
    }
}

using MathNet.Numerics.Distributions;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Sharpens the priced solution: each root is discounted at each position by how much the other positions want it. That
/// settles on one answer and is too sure of it, so its use is to give each Markov chain a good start of its own.
/// </summary>
internal static class BeliefPropagation
{
    private const int Passes = 25;

    /// <summary>The standard deviation of the random change to the log prices that a run starts from.</summary>
    private const double Jolt = 1;
    private const double HighestOdds = 1e10;

    /// <summary>The marginal of each candidate of each position.</summary>
    public static double[][] Solve(ChainModel chain, double[] rootDiscounts, Random random, RunContext run)
    {
        var solver = new ForwardBackward(chain);
        var jolted = rootDiscounts.Select(discount => discount * LogNormal.Sample(random, 0, Jolt)).ToArray();
        var wants = chain.Positions.Select(position => new double[position.Roots.Length]).ToArray();
        var (mass, demand) = (new double[jolted.Length], new double[jolted.Length]);
        for (var position = 0; position < chain.Length; position++)
        {
            solver.Discounts[position] = [.. chain.Positions[position].Roots.Select(root => jolted[root])];
        }

        for (var pass = 0; pass < Passes && (pass == 0 || !run.OutOfTime()); pass++)
        {
            solver.Run();
            Array.Clear(demand, 0, demand.Length);
            for (var position = 0; position < chain.Length; position++)
            {
                var (roots, marginals, discounts, want) = (
                    chain.Positions[position].Roots,
                    solver.Marginals[position],
                    solver.Discounts[position],
                    wants[position]
                );
                for (var k = 0; k < roots.Length; k++)
                {
                    mass[roots[k]] += marginals[k];
                }

                for (var k = 0; k < roots.Length; k++)
                {
                    var probability = mass[roots[k]];
                    want[k] = Math.Min(HighestOdds, probability / (Math.Max(1e-12, 1 - probability) * discounts[k]));
                }

                for (var k = 0; k < roots.Length; k++)
                {
                    // A root has several candidates here, but the position wants it once.
                    demand[roots[k]] += mass[roots[k]] > 0 ? want[k] : 0;
                    mass[roots[k]] = 0;
                }
            }

            for (var position = 0; position < chain.Length; position++)
            {
                var (roots, discounts, want) = (
                    chain.Positions[position].Roots,
                    solver.Discounts[position],
                    wants[position]
                );
                for (var k = 0; k < roots.Length; k++)
                {
                    // Halfway to the new value, in logs: full steps oscillate.
                    discounts[k] = Math.Sqrt(discounts[k] / (1 + Math.Max(0, demand[roots[k]] - want[k])));
                }
            }
        }

        return solver.Marginals;
    }
}

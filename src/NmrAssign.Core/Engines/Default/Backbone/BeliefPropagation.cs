using MathNet.Numerics.Distributions;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Sharpens the priced solution by loopy belief propagation between the chain and the rule that each root is used once:
/// a root is discounted at each position by its odds at all the others. That settles on one answer and is too sure of
/// it, so its use is to give each Markov chain a good start of its own.
/// </summary>
internal sealed class BeliefPropagation
{
    private const double ProbabilityFloor = 1e-12;

    private readonly ChainModel chain;
    private readonly ForwardBackward solver;

    /// <summary>For each position and candidate, the odds of its root being there, without its discount.</summary>
    private readonly double[][] odds;

    /// <summary>For each root, its odds summed over the positions.</summary>
    private readonly double[] totalOdds;

    /// <summary>For each root, its probability at the position in hand. All zero between positions.</summary>
    private readonly double[] rootProbabilities;

    private BeliefPropagation(ChainModel chain)
    {
        this.chain = chain;
        solver = new ForwardBackward(chain);
        odds = chain.NewCandidateTable();
        totalOdds = new double[chain.Roots.Count];
        rootProbabilities = new double[chain.Roots.Count];
    }

    /// <summary>The marginal of each candidate of each position, from randomly changed prices.</summary>
    public static double[][] Solve(ChainModel chain, double[] rootDiscounts, Random random, RunContext run)
    {
        var perturbed = Array.ConvertAll(rootDiscounts, discount =>
            discount * LogNormal.Sample(random, 0, Propagation.PriceNoise)
        );
        return new BeliefPropagation(chain).Run(perturbed, run);
    }

    private double[][] Run(double[] rootDiscounts, RunContext run)
    {
        solver.DiscountRoots(rootDiscounts);
        for (var pass = 0; pass < Propagation.Passes; pass++)
        {
            if (pass > 0 && run.OutOfTime())
            {
                break;
            }

            solver.Run();
            Array.Clear(totalOdds, 0, totalOdds.Length);
            for (var position = 0; position < chain.Length; position++)
            {
                CollectOdds(position);
            }

            for (var position = 0; position < chain.Length; position++)
            {
                UpdateDiscounts(position);
            }
        }

        return solver.Marginals;
    }

    /// <summary>The messages from a position to its roots.</summary>
    private void CollectOdds(int position)
    {
        var roots = chain.Positions[position].Roots;
        var marginals = solver.Marginals[position];
        var discounts = solver.Discounts[position];
        var oddsHere = odds[position];
        for (var k = 0; k < roots.Length; k++)
        {
            rootProbabilities[roots[k]] += marginals[k];
        }

        for (var k = 0; k < roots.Length; k++)
        {
            var probability = rootProbabilities[roots[k]];
            var against = Math.Max(ProbabilityFloor, 1 - probability);
            oddsHere[k] = Math.Min(Propagation.HighestOdds, probability / (against * discounts[k]));
        }

        for (var k = 0; k < roots.Length; k++)
        {
            // A root may have several candidates here. Clearing its probability makes only the first count.
            if (rootProbabilities[roots[k]] > 0)
            {
                totalOdds[roots[k]] += oddsHere[k];
            }

            rootProbabilities[roots[k]] = 0;
        }
    }

    /// <summary>The messages from the roots to a position.</summary>
    private void UpdateDiscounts(int position)
    {
        var roots = chain.Positions[position].Roots;
        var discounts = solver.Discounts[position];
        var oddsHere = odds[position];
        for (var k = 0; k < roots.Length; k++)
        {
            // Damping: halfway, in logs, to 1 / (1 + oddsElsewhere). Full steps oscillate.
            var oddsElsewhere = Math.Max(0, totalOdds[roots[k]] - oddsHere[k]);
            discounts[k] = Math.Sqrt(discounts[k] / (1 + oddsElsewhere));
        }
    }
}

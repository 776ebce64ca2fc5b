using MathNet.Numerics.Distributions;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Gives a Markov chain a start of its own, by perturb-and-MAP: each root's factor at each position is changed at
/// random, and belief propagation finds a good answer to that changed problem. On thin data the posterior has many
/// peaks, between which no chain can travel, so the starts must be spread over them.
/// </summary>
/// <remarks>
/// The Bethe approximation differs from the priced solution by one factor: a root is not charged its own share of its
/// price, so its weight at a position is divided by the probability of its not being there.
/// </remarks>
internal sealed class BeliefPropagation
{
    private readonly ChainModel chain;
    private readonly ForwardBackward solver;
    private readonly RootPrices prices;

    // For each position and candidate.
    private readonly double[][] perturbations;
    private readonly double[][] cavityFactors;

    /// <summary>A value for each root at the position in hand. All zero between positions.</summary>
    private readonly double[] byRoot;

    private BeliefPropagation(ChainModel chain, double[] rootDiscounts, double noise, Random random)
    {
        this.chain = chain;
        solver = new ForwardBackward(chain);
        prices = new RootPrices(rootDiscounts, Propagation.FirstStep);
        byRoot = new double[chain.Roots.Count];
        perturbations = Array.ConvertAll(chain.Positions, here => Perturbations(here.Roots, noise, random));
        cavityFactors = Array.ConvertAll(chain.Positions, here => Array.ConvertAll(here.Roots, _ => 1.0));
    }

    /// <summary>The marginal of each candidate of each position.</summary>
    /// <param name="rootDiscounts">Those of the priced solution.</param>
    /// <param name="noise">The standard deviation of the change to each log factor.</param>
    public static double[][] Solve(
        ChainModel chain,
        double[] rootDiscounts,
        double noise,
        Random random,
        RunContext run
    ) => new BeliefPropagation(chain, rootDiscounts, noise, random).Run(run);

    private double[] Perturbations(int[] roots, double noise, Random random)
    {
        foreach (var root in roots.Where(root => byRoot[root] == 0))
        {
            byRoot[root] = LogNormal.Sample(random, 0, noise);
        }

        var factors = Array.ConvertAll(roots, root => byRoot[root]);
        ClearByRoot(roots);
        return factors;
    }

    private double[][] Run(RunContext run)
    {
        var mean = chain.NewCandidateTable();
        for (var pass = 0; pass < Propagation.Passes && (pass == 0 || !run.OutOfTime()); pass++)
        {
            for (var position = 0; position < chain.Length; position++)
            {
                UpdateDiscounts(position);
            }

            solver.Run();
            prices.Adjust(chain, solver.Marginals);
            solver.UpdateMean(mean, count: Math.Max(1, pass + 1 - (Propagation.Passes - Propagation.AveragedPasses)));
        }

        return mean;
    }

    private void UpdateDiscounts(int position)
    {
        var roots = chain.Positions[position].Roots;
        var marginals = solver.Marginals[position];
        for (var k = 0; k < roots.Length; k++)
        {
            byRoot[roots[k]] += marginals[k];
        }

        var cavity = cavityFactors[position];
        var perturbation = perturbations[position];
        var discounts = solver.Discounts[position];
        for (var k = 0; k < roots.Length; k++)
        {
            // Damping: halfway, in logs, to the new factor. Full steps oscillate.
            cavity[k] = Math.Sqrt(cavity[k] / Math.Max(Propagation.LeastAbsence, 1 - byRoot[roots[k]]));
            discounts[k] = prices.Discounts[roots[k]] * cavity[k] * perturbation[k];
        }

        ClearByRoot(roots);
    }

    private void ClearByRoot(int[] roots)
    {
        foreach (var root in roots)
        {
            byRoot[root] = 0;
        }
    }
}

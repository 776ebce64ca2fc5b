using System.Numerics;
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
    /// <summary>Keeps these random streams apart from those of the Markov chains.</summary>
    private const int FirstStream = 1000;

    private readonly ChainModel chain;
    private readonly ForwardBackward solver;
    private readonly RootPrices prices;

    // For each position and candidate.
    private readonly Vector4[][] perturbations;
    private readonly Vector4[][] cavityFactors;

    /// <summary>A value for each root at the position in hand. All zero between positions.</summary>
    private readonly Vector4[] byRoot;

    private BeliefPropagation(ChainModel chain, double[] rootDiscounts, Vector4 noise, Random random)
    {
        this.chain = chain;
        solver = new ForwardBackward(chain);
        prices = new RootPrices(rootDiscounts, Propagation.FirstStep);
        byRoot = new Vector4[chain.Roots.Count];
        Func<int, double> draw = lane => LogNormal.Sample(random, 0, noise.In(lane));
        perturbations = Array.ConvertAll(chain.Positions, here => Perturbations(here.Roots, draw));
        cavityFactors = Array.ConvertAll(chain.Positions, here => Array.ConvertAll(here.Roots, _ => Vector4.One));
    }

    /// <summary>For each run, the marginal of each candidate of each position.</summary>
    /// <param name="rootDiscounts">Those of the priced solution.</param>
    /// <param name="runs">A multiple of <see cref="Lanes.Count"/>.</param>
    public static double[][][] Solve(ChainModel chain, double[] rootDiscounts, int runs, RunContext run)
    {
        var noiseRange = Propagation.MostNoise - Propagation.LeastNoise;
        var batches = run.InParallel(runs / Lanes.Count, batch =>
        {
            var noise = Lanes.Of(lane => Propagation.LeastNoise + (noiseRange * ((batch * Lanes.Count) + lane) / runs));
            var random = run.RandomStream(FirstStream + batch);
            return new BeliefPropagation(chain, rootDiscounts, noise, random).Run(run);
        });
        return run.InParallel(runs, k => batches[k / Lanes.Count].In(lane: k % Lanes.Count));
    }

    private Vector4[] Perturbations(int[] roots, Func<int, double> draw)
    {
        foreach (var root in roots.Where(root => byRoot[root] == Vector4.Zero))
        {
            byRoot[root] = Lanes.Of(draw);
        }

        var factors = Array.ConvertAll(roots, root => byRoot[root]);
        ClearByRoot(roots);
        return factors;
    }

    private Vector4[][] Run(RunContext run)
    {
        var mean = chain.NewCandidateTable<Vector4>();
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
        var presence = byRoot;
        for (var k = 0; k < roots.Length; k++)
        {
            presence[roots[k]] += marginals[k];
        }

        var cavity = cavityFactors[position];
        var perturbation = perturbations[position];
        var discounts = solver.Discounts[position];
        var rootDiscounts = prices.Discounts;
        for (var k = 0; k < roots.Length; k++)
        {
            var absence = Vector4.Max(new Vector4(Propagation.LeastAbsence), Vector4.One - presence[roots[k]]);

            // Damping: halfway, in logs, to the new factor. Full steps oscillate.
            cavity[k] = Vector4.SquareRoot(cavity[k] / absence);
            discounts[k] = rootDiscounts[roots[k]] * cavity[k] * perturbation[k];
        }

        ClearByRoot(roots);
    }

    private void ClearByRoot(int[] roots)
    {
        foreach (var root in roots)
        {
            byRoot[root] = Vector4.Zero;
        }
    }
}

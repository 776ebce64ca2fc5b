using System.Numerics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The Lagrange multipliers of the rule that each root is used once, in <see cref="Lanes"/>. Each has its own step,
/// which grows until it overshoots and is then halved, as in Rprop.
/// </summary>
internal sealed class RootPrices(double[] firstDiscounts, float firstStep)
{
    private readonly Vector4[] steps = Array.ConvertAll(firstDiscounts, _ => new Vector4(firstStep));
    private readonly Vector4[] lastExcess = new Vector4[firstDiscounts.Length];
    private readonly Vector4[] uses = new Vector4[firstDiscounts.Length];

    /// <summary>For each root, the factor on each use of it: exp(-price).</summary>
    public Vector4[] Discounts { get; } = Array.ConvertAll(firstDiscounts, discount => new Vector4((float)discount));

    /// <summary>Raises the price of each root that is used more than once, and lowers the others'.</summary>
    public void Adjust(ChainModel chain, Vector4[][] marginals)
    {
        CountUses(chain, marginals);
        for (var root = 0; root < uses.Length; root++)
        {
            var excess = Vector4.Clamp((uses[root] - Vector4.One) / Pricing.FullExcess, -Vector4.One, Vector4.One);
            var step = NextStep(steps[root], agreement: excess * lastExcess[root]);

            // A root may stay unused, so its price never falls below zero.
            Discounts[root] = Vector4.Min(Vector4.One, Discounts[root] * Exp(-step * excess));
            steps[root] = step;
            lastExcess[root] = excess;
        }
    }

    /// <param name="agreement">Negative where the last step overshot.</param>
    private static Vector4 NextStep(Vector4 step, Vector4 agreement)
    {
        static float Growth(float agreement) => agreement < 0 ? Pricing.StepShrinkage : Pricing.StepGrowth;
        var growth = new Vector4(Growth(agreement.X), Growth(agreement.Y), Growth(agreement.Z), Growth(agreement.W));
        return Vector4.Min(new Vector4(Pricing.LargestStep), step * growth);
    }

    private static Vector4 Exp(Vector4 power) =>
        new((float)Math.Exp(power.X), (float)Math.Exp(power.Y), (float)Math.Exp(power.Z), (float)Math.Exp(power.W));

    private void CountUses(ChainModel chain, Vector4[][] marginals)
    {
        var sums = uses;
        Array.Clear(sums, 0, sums.Length);
        for (var position = 0; position < chain.Length; position++)
        {
            var roots = chain.Positions[position].Roots;
            var here = marginals[position];
            for (var k = 0; k < roots.Length; k++)
            {
                sums[roots[k]] += here[k];
            }
        }
    }
}

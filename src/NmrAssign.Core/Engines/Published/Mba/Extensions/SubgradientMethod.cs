using Tuning = NmrAssign.Engines.Published.Mba.MbaTuning.Prices;

namespace NmrAssign.Engines.Published.Mba.Extensions;

/// <summary>
/// Lowers a <see cref="PosteriorBound"/> by raising the price of each spin system that the relaxed mapping uses twice,
/// and cutting that of each one it leaves out: the subgradient method, with Polyak's step length and momentum.
/// </summary>
internal sealed class SubgradientMethod
{
    private readonly PosteriorBound bound;
    private readonly int[] origin;
    private readonly double[] prices;
    private readonly bool[] isContested;
    private readonly double[] direction;
    private readonly int[] uses;

    private SubgradientMethod(PosteriorBound bound, ScoringFunction model)
    {
        this.bound = bound;
        origin = model.Origin;
        prices = bound.Prices;
        isContested = FindContested(bound.Space, model);
        direction = new double[prices.Length];
        uses = new int[prices.Length];

        // A spin system that only one window holds cannot be used twice, and needs no price.
        for (var system = 0; system < prices.Length; system++)
        {
            if (!isContested[system])
            {
                prices[system] = 0;
            }
        }
    }

    /// <summary>By spin system, the wild card last.</summary>
    public static double[] StartingPrices(ScoringFunction model)
    {
        var gainPerShift = Math.Max(0, model.Penalty - Tuning.UsualCostOfShift);
        return Collections.Make(model.WildCard + 1, system =>
            model.ShiftCountOf(system) * gainPerShift * Tuning.StartingShare
        );
    }

    /// <summary>Returns the lowest bound found in so many steps, and leaves the prices that give it.</summary>
    /// <param name="floor">The gain below which the space is of no interest. A visit may raise it.</param>
    /// <param name="visit">Is shown each relaxed mapping, and returns false to stop.</param>
    public static double Tighten(
        PosteriorBound bound,
        ScoringFunction model,
        int steps,
        Func<double> floor,
        Func<int[], bool> visit
    ) => new SubgradientMethod(bound, model).Minimise(steps, floor, visit);

    /// <summary>For each spin system, whether strands of two different windows hold it.</summary>
    private static bool[] FindContested(Window[] space, ScoringFunction model)
    {
        var isContested = new bool[model.WildCard + 1];
        var firstHolder = new Window?[isContested.Length];
        foreach (var window in space)
        {
            foreach (var strand in window.Strands)
            {
                foreach (var system in strand.Systems)
                {
                    var origin = model.Origin[system];
                    firstHolder[origin] ??= window;
                    isContested[origin] |= !ReferenceEquals(firstHolder[origin], window);
                }
            }
        }

        isContested[model.WildCard] = false;
        return isContested;
    }

    private double Minimise(int steps, Func<double> floor, Func<int[], bool> visit)
    {
        var lowest = double.PositiveInfinity;
        double[] bestPrices = [.. prices];
        var patience = Tuning.LeastPatience + (steps / Tuning.StepsPerExtraPatience);
        var stalledSteps = 0;
        var stepScale = 1.0;
        for (var step = 0; step < steps; step++)
        {
            var value = bound.Evaluate();
            if (value < lowest)
            {
                lowest = value;
                prices.CopyTo(bestPrices, 0);
                stalledSteps = 0;
            }
            else if (stalledSteps < patience)
            {
                stalledSteps++;
            }
            else
            {
                stepScale /= 2;
                stalledSteps = 0;
            }

            if (value < floor())
            {
                break;
            }

            var mapping = bound.RelaxedMapping();
            if (!visit(mapping) || !TryStep(mapping, stepScale * (Math.Max(0, value - floor()) + Tuning.TargetMargin)))
            {
                break;
            }
        }

        bestPrices.CopyTo(prices, 0);
        return lowest;
    }

    /// <summary>Moves the prices. False if the subgradient is zero, so that they cannot be bettered.</summary>
    /// <param name="targetDrop">How far the step aims to lower the bound.</param>
    private bool TryStep(int[] mapping, double targetDrop)
    {
        Array.Clear(uses, 0, uses.Length);
        foreach (var system in mapping)
        {
            uses[origin[system]]++;
        }

        var squaredDirection = 0.0;
        var squaredSubgradient = 0;
        for (var system = 0; system < prices.Length; system++)
        {
            var excess = ExcessUses(system);
            direction[system] = excess + (Tuning.Momentum * direction[system]);
            squaredDirection += direction[system] * direction[system];
            squaredSubgradient += excess * excess;
        }

        if (squaredSubgradient == 0)
        {
            return false;
        }

        var stepLength = targetDrop / Math.Max(squaredDirection, squaredSubgradient);
        for (var system = 0; system < prices.Length; system++)
        {
            prices[system] = Math.Max(0, prices[system] + (stepLength * direction[system]));
        }

        return true;
    }

    /// <summary>The projected subgradient: a price of zero can fall no further.</summary>
    private int ExcessUses(int system)
    {
        var isUnusedAndFree = uses[system] == 0 && prices[system] == 0;
        return isContested[system] && !isUnusedAndFree ? uses[system] - 1 : 0;
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// δα and δβ of Inequalities 1 and 2, in ppm, and the paper's D: how far apart two spin systems are.
/// The paper is silent on a carbon that only one side shows. It counts as differing, so that incomplete groups connect,
/// but less well.
/// </summary>
internal readonly record struct LinkThresholds(double CA, double CB)
{
    /// <summary>Keeps a difference of exactly the threshold within it, however the subtraction rounds.</summary>
    private const double RoundingAllowance = 1e-9;

    /// <summary>What such a carbon adds to the distance, if not its threshold.</summary>
    public double? OfMissing { get; init; }

    /// <summary>The distance of the closest pair of alternatives; NaN when no pair shares an atom.</summary>
    public double Distance(SpinSystemGroup left, SpinSystemGroup right)
    {
        var closest = double.NaN;
        foreach (var intra in left.Intra)
        {
            foreach (var inter in right.Inter)
            {
                var distance = Distance(intra, inter);
                if (double.IsNaN(closest) || distance < closest)
                {
                    closest = distance;
                }
            }
        }

        return closest;
    }

    /// <summary>Infinite when the two do not connect, and NaN when they share no atom.</summary>
    public double Distance(in LinkShifts intra, in LinkShifts inter)
    {
        if ((intra.Mask & inter.Mask & SpinSystemGroup.CarbonMask) == 0)
        {
            return double.NaN;
        }

        return Difference(intra.CA, inter.CA, CA) + Difference(intra.CB, inter.CB, CB);
    }

    private double Difference(double first, double second, double threshold)
    {
        if (double.IsNaN(first) && double.IsNaN(second))
        {
            return 0;
        }

        if (double.IsNaN(first) || double.IsNaN(second))
        {
            return OfMissing ?? threshold;
        }

        var difference = Math.Abs(first - second);
        return difference <= threshold + RoundingAllowance ? difference : double.PositiveInfinity;
    }
}

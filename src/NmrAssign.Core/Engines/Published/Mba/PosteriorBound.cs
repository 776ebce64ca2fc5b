namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Bound 4 for strands. The paper does not say how a partial mapping's posterior is bounded. Here a strand is completed
/// in the best way that ignores bound 3 between windows, but pays a price for each use of a spin system and is refunded
/// every price once. For any prices that is at least the posterior of every true completion, so no mapping is lost.
/// </summary>
internal sealed class PosteriorBound
{
    private const double Momentum = 0.7;

    private readonly Window[] space;
    private readonly double[] prices;
    private readonly int[] origin;
    private readonly bool[] contested;
    private readonly double[][] net;
    private readonly double[][] before;
    private readonly double[][] after;
    private readonly int[][] source;
    private readonly (double[] Value, int[] Strand) leaving;
    private readonly (double[] Value, int[] Strand) entering;
    private double refund;

    /// <param name="prices">By spin system, the wild card last. They are changed in place.</param>
    public PosteriorBound(Window[] space, double[] prices, int[] origin)
    {
        (this.space, this.prices, this.origin) = (space, prices, origin);
        T[][] PerStrand<T>() => Array.ConvertAll(space, window => new T[window.Strands.Length]);
        (net, before, after, source) = (
            PerStrand<double>(),
            PerStrand<double>(),
            PerStrand<double>(),
            PerStrand<int>()
        );
        (leaving, entering) = (
            (new double[prices.Length], new int[prices.Length]),
            (new double[prices.Length], new int[prices.Length])
        );

        // A spin system that only one window wants cannot be used twice, and needs no price.
        contested = new bool[prices.Length];
        var wantedBy = new Window?[prices.Length];
        foreach (var window in space)
        {
            foreach (var strand in window.Strands)
            {
                foreach (var system in strand.Systems)
                {
                    contested[origin[system]] |=
                        !ReferenceEquals(wantedBy[origin[system]] ??= window, window) && system != prices.Length - 1;
                }
            }
        }

        for (var system = 0; system < prices.Length; system++)
        {
            prices[system] = contested[system] ? prices[system] : 0;
        }
    }

    /// <summary>Lowers the bound by subgradient steps on the prices, and returns it.</summary>
    /// <param name="floor">The gain below which the space is of no interest.</param>
    /// <param name="visit">Is shown each optimistic mapping, and returns false to stop.</param>
    public double Tighten(int steps, Func<double> floor, Func<int[], bool> visit)
    {
        var (lowest, kept) = (double.PositiveInfinity, (double[])prices.Clone());
        var (direction, uses) = (new double[prices.Length], new int[prices.Length]);
        var (pace, stalled) = (1.0, 0);
        for (var step = 0; step < steps; step++)
        {
            var bound = Forward();
            if (bound < lowest)
            {
                (lowest, stalled) = (bound, 0);
                prices.CopyTo(kept, 0);
            }
            else if (++stalled > 2 + (steps / 20))
            {
                (pace, stalled) = (pace / 2, 0);
            }

            if (bound < floor() || Trace() is var mapping && !visit(mapping))
            {
                break;
            }

            Array.Clear(uses, 0, uses.Length);
            Array.ForEach(mapping, system => uses[origin[system]]++);
            var (length, violations) = (0.0, 0);
            for (var system = 0; system < prices.Length; system++)
            {
                var excess = !contested[system] || (uses[system] == 0 && prices[system] == 0) ? 0 : uses[system] - 1;
                direction[system] = excess + (Momentum * direction[system]);
                (length, violations) = (
                    length + (direction[system] * direction[system]),
                    violations + (excess * excess)
                );
            }

            if (violations == 0)
            {
                break;
            }

            var stride = pace * (Math.Max(0, bound - floor()) + 1) / Math.Max(length, violations);
            for (var system = 0; system < prices.Length; system++)
            {
                prices[system] = Math.Max(0, prices[system] + (stride * direction[system]));
            }
        }

        kept.CopyTo(prices, 0);
        return lowest;
    }

    /// <summary>The space without the strands and joins that cannot reach the floor.</summary>
    public Window[] Prune(double floor)
    {
        Forward();
        var pruned = new Window[space.Length];
        for (var w = space.Length - 1; w >= 0; w--)
        {
            var (strands, joins) = (space[w].Strands, space[w].Joins);
            if (w < space.Length - 1)
            {
                Gather(w + 1, after, entering, byLast: false);
                Reset(leaving.Value);
                foreach (var (from, to, gain) in joins)
                {
                    leaving.Value[from] = Math.Max(leaving.Value[from], gain + entering.Value[to]);
                }

                for (var k = 0; k < strands.Length; k++)
                {
                    after[w][k] = leaving.Value[strands[k].Last];
                }

                // Copying only when many go keeps the memory of a deep branch within a few times that of the root.
                Gather(w, before, leaving, byLast: true);
                var left = Array.FindAll(joins, join =>
                    refund + leaving.Value[join.From] + join.Gain + entering.Value[join.To] >= floor
                );
                joins = left.Length < 0.75 * joins.Length ? left : joins;
            }

            pruned[w] = new Window(
                space[w].Start,
                [.. strands.Where((_, k) => Upto(w, k) + after[w][k] >= floor)],
                joins
            );
        }

        return pruned;
    }

    /// <summary>After <see cref="Prune"/>: the most that a mapping can gain up to the end of a strand.</summary>
    public double Upto(int window, int strand) => refund + before[window][strand] + net[window][strand];

    /// <summary>After <see cref="Prune"/>: the most that it can gain from the start of a strand on.</summary>
    public double From(int window, int strand) => net[window][strand] + after[window][strand];

    /// <summary>After <see cref="Prune"/>: the most that a mapping with this strand can gain.</summary>
    public double Through(int window, int strand) => Upto(window, strand) + after[window][strand];

    private static void Reset(double[] values)
    {
        for (var k = 0; k < values.Length; k++)
        {
            values[k] = double.NegativeInfinity;
        }
    }

    private double Forward()
    {
        refund = prices.Sum();
        for (var w = 0; w < space.Length; w++)
        {
            if (w > 0)
            {
                Gather(w - 1, before, leaving, byLast: true);
                var (left, entered) = (leaving.Value, entering.Value);
                Reset(entered);
                foreach (var join in space[w - 1].Joins)
                {
                    if (left[join.From] + join.Gain is var value && value > entered[join.To])
                    {
                        (entered[join.To], entering.Strand[join.To]) = (value, leaving.Strand[join.From]);
                    }
                }
            }

            var strands = space[w].Strands;
            for (var k = 0; k < strands.Length; k++)
            {
                var gain = strands[k].Gain;
                foreach (var system in strands[k].Systems)
                {
                    gain -= prices[origin[system]];
                }

                (net[w][k], before[w][k], source[w][k]) = (
                    gain,
                    w > 0 ? entering.Value[strands[k].First] : 0,
                    entering.Strand[strands[k].First]
                );
            }
        }

        var last = space.Length - 1;
        return net[last].Select((_, k) => Upto(last, k)).DefaultIfEmpty(double.NegativeInfinity).Max();
    }

    /// <summary>For each spin system, the best strand of a window that ends, or starts, with it.</summary>
    private void Gather(int w, double[][] outside, (double[] Value, int[] Strand) best, bool byLast)
    {
        Reset(best.Value);
        var strands = space[w].Strands;
        for (var k = 0; k < strands.Length; k++)
        {
            var (end, value) = (byLast ? strands[k].Last : strands[k].First, outside[w][k] + net[w][k]);
            if (value > best.Value[end])
            {
                (best.Value[end], best.Strand[end]) = (value, k);
            }
        }
    }

    private int[] Trace()
    {
        var last = space.Length - 1;
        var k = Enumerable.Range(0, net[last].Length).OrderByDescending(strand => Upto(last, strand)).First();
        var mapping = new int[space[last].Start + space[last].Strands[k].Systems.Length];
        for (var w = last; w >= 0; k = source[w--][k])
        {
            space[w].Strands[k].Systems.CopyTo(mapping, space[w].Start);
        }

        return mapping;
    }
}

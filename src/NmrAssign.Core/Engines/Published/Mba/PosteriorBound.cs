namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Bound 4 for strands. The paper does not say how a partial mapping's posterior is bounded. Ours is the Lagrangian
/// relaxation of bound 3: a mapping may use a spin system in several windows, but pays its price for each use and is
/// refunded every price once. For any prices of zero or more, the best relaxed mapping through a strand gains at least
/// as much as every true one, so no mapping is lost. The Viterbi algorithm over the windows finds it.
/// </summary>
internal sealed class PosteriorBound
{
    private readonly int[] origin;

    // By window and strand: its own gain less its prices, and the most that the windows before and after it can add.
    private readonly double[][] netGain;
    private readonly double[][] gainBefore;
    private readonly double[][] gainAfter;

    /// <summary>By window and strand, the strand of the window before that gives <see cref="gainBefore"/>.</summary>
    private readonly int[][] backPointers;

    // The two sides of the boundary between windows that a pass is crossing.
    private readonly BestBySystem leftSide;
    private readonly BestBySystem rightSide;

    private double refund;

    /// <param name="prices">By spin system, the wild card last. The array is shared, not copied.</param>
    public PosteriorBound(Window[] space, double[] prices, int[] origin)
    {
        this.origin = origin;
        Space = space;
        Prices = prices;
        netGain = PerStrand<double>();
        gainBefore = PerStrand<double>();
        gainAfter = PerStrand<double>();
        backPointers = PerStrand<int>();
        leftSide = new BestBySystem(prices.Length);
        rightSide = new BestBySystem(prices.Length);
    }

    public Window[] Space { get; }

    /// <summary>The Lagrange multipliers, which <see cref="Extensions.SubgradientMethod"/> changes in place.</summary>
    public double[] Prices { get; }

    private int LastWindow => Space.Length - 1;

    /// <summary>The forward pass. Returns the most that any mapping can gain at the present prices.</summary>
    public double Evaluate()
    {
        refund = Prices.Sum();
        for (var window = 0; window < Space.Length; window++)
        {
            if (window > 0)
            {
                CrossForward(window - 1);
            }

            var strands = Space[window].Strands;
            for (var k = 0; k < strands.Length; k++)
            {
                netGain[window][k] = NetGainOf(strands[k]);
                gainBefore[window][k] = window > 0 ? rightSide.Gains[strands[k].First] : 0;
                backPointers[window][k] = rightSide.Strands[strands[k].First];
            }
        }

        return StrandsOf(LastWindow)
            .Select(strand => Upto(LastWindow, strand))
            .DefaultIfEmpty(double.NegativeInfinity)
            .Max();
    }

    /// <summary>After <see cref="Evaluate"/>: the mapping that gains that much. It may break bound 3.</summary>
    public int[] RelaxedMapping()
    {
        var strand = StrandsOf(LastWindow).OrderByDescending(k => Upto(LastWindow, k)).First();
        var last = Space[LastWindow];
        var mapping = new int[last.Start + last.Strands[strand].Systems.Length];
        for (var window = LastWindow; window >= 0; window--)
        {
            Space[window].Strands[strand].Systems.CopyTo(mapping, Space[window].Start);
            strand = backPointers[window][strand];
        }

        return mapping;
    }

    /// <summary>Both passes. Returns the space without the strands and joins that cannot reach the floor.</summary>
    public Window[] Prune(double floor)
    {
        Evaluate();
        var pruned = new Window[Space.Length];
        for (var window = LastWindow; window >= 0; window--)
        {
            var joins = Space[window].Joins;
            if (window < LastWindow)
            {
                CrossBackward(window);
                joins = PruneJoins(window, floor);
            }

            var strands = Space[window].Strands;
            pruned[window] = new Window(
                Space[window].Start,
                [.. Survivors(window, floor).Select(k => strands[k])],
                joins
            );
        }

        return pruned;
    }

    /// <summary>The most that a mapping can gain up to the end of a strand.</summary>
    public double Upto(int window, int strand) => refund + gainBefore[window][strand] + netGain[window][strand];

    /// <summary>After <see cref="Prune"/>: the most that it can gain from the start of a strand on.</summary>
    public double From(int window, int strand) => netGain[window][strand] + gainAfter[window][strand];

    /// <summary>After <see cref="Prune"/>: the most that a mapping with this strand can gain.</summary>
    public double Through(int window, int strand) => Upto(window, strand) + gainAfter[window][strand];

    /// <summary>After <see cref="Prune"/>: the indices in <see cref="Space"/> of the strands that it kept.</summary>
    public IEnumerable<int> Survivors(int window, double floor) =>
        StrandsOf(window).Where(strand => Through(window, strand) >= floor);

    private T[][] PerStrand<T>() => Array.ConvertAll(Space, window => new T[window.Strands.Length]);

    private IEnumerable<int> StrandsOf(int window) => Enumerable.Range(0, Space[window].Strands.Length);

    private double NetGainOf(Strand strand)
    {
        var gain = strand.Gain;
        foreach (var system in strand.Systems)
        {
            gain -= Prices[origin[system]];
        }

        return gain;
    }

    /// <summary>Finds the best way to each spin system that the next window may start with.</summary>
    private void CrossForward(int window)
    {
        GatherEnds(window);
        rightSide.Clear();
        foreach (var join in Space[window].Joins)
        {
            rightSide.Offer(join.To, leftSide.Gains[join.From] + join.Gain, leftSide.Strands[join.From]);
        }
    }

    /// <summary>Sets a window's <see cref="gainAfter"/> from the next window's.</summary>
    private void CrossBackward(int window)
    {
        GatherStarts(window + 1);
        leftSide.Clear();
        foreach (var (from, to, gain) in Space[window].Joins)
        {
            leftSide.Offer(from, gain + rightSide.Gains[to], rightSide.Strands[to]);
        }

        var strands = Space[window].Strands;
        for (var k = 0; k < strands.Length; k++)
        {
            gainAfter[window][k] = leftSide.Gains[strands[k].Last];
        }
    }

    /// <summary>Needs the right side as <see cref="CrossBackward"/> leaves it.</summary>
    private Join[] PruneJoins(int window, double floor)
    {
        GatherEnds(window);
        var joins = Space[window].Joins;
        var kept = Array.FindAll(joins, join =>
            refund + leftSide.Gains[join.From] + join.Gain + rightSide.Gains[join.To] >= floor
        );

        // Keeping a copy only when many go holds the memory of a deep branch within a few times that of the root.
        return kept.Length < MbaTuning.Search.CopyJoinsBelowShare * joins.Length ? kept : joins;
    }

    /// <summary>Fills the left side with a window's strands, by the spin system that they end in.</summary>
    private void GatherEnds(int window)
    {
        leftSide.Clear();
        var strands = Space[window].Strands;
        for (var k = 0; k < strands.Length; k++)
        {
            leftSide.Offer(strands[k].Last, gainBefore[window][k] + netGain[window][k], k);
        }
    }

    /// <summary>Fills the right side with a window's strands, by the spin system that they start with.</summary>
    private void GatherStarts(int window)
    {
        rightSide.Clear();
        var strands = Space[window].Strands;
        for (var k = 0; k < strands.Length; k++)
        {
            rightSide.Offer(strands[k].First, From(window, k), k);
        }
    }

    /// <summary>For each spin system, the highest gain that was offered, and the strand that it came from.</summary>
    private readonly struct BestBySystem(int count)
    {
        public double[] Gains { get; } = new double[count];

        public int[] Strands { get; } = new int[count];

        public void Clear()
        {
            var gains = Gains;
            for (var system = 0; system < gains.Length; system++)
            {
                gains[system] = double.NegativeInfinity;
            }
        }

        public void Offer(int system, double gain, int strand)
        {
            if (gain > Gains[system])
            {
                Gains[system] = gain;
                Strands[system] = strand;
            }
        }
    }
}

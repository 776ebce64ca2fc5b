using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Chooses which positions a move clears: one window, or windows at rivals (positions that compete for a root), so that
/// fragments can swap. The choice ignores the current assignment, which keeps the sampler exact.
/// </summary>
internal sealed class WindowPicker
{
    private readonly int length;
    private readonly WeightedPositions centres;

    /// <summary>For each position, its rivals.</summary>
    private readonly WeightedPositions[] rivals;

    public WindowPicker(Lattice lattice)
    {
        length = lattice.Length;
        var claims = lattice.Columns.SelectMany(Claims).ToList();
        var byRoot = claims.ToLookup(claim => claim.Root);
        var byPosition = claims.ToLookup(claim => claim.Position);
        rivals = Collections.Make(length, position => Rivals(byPosition[position], byRoot));
        centres = new WeightedPositions([.. Enumerable.Range(0, length)], position =>
            Windows.LeastCentreWeight + Math.Min(1, rivals[position].TotalWeight)
        );
    }

    /// <summary>Fills <paramref name="positions"/> in rising order.</summary>
    public void Pick(Random random, List<int> positions)
    {
        var meanReach = random.NextDouble() < Windows.LongShare ? Windows.LongMeanReach : Windows.MeanReach;
        var reachBefore = DrawReach(random, meanReach);
        var reachAfter = DrawReach(random, meanReach);
        var windows = random.NextDouble() switch
        {
            < Windows.OneWindowShare => 1,
            < Windows.UpToTwoWindowsShare => 2,
            _ => Windows.MostWindows,
        };

        positions.Clear();
        var centre = centres.Draw(random);
        AddWindow(positions, centre - reachBefore, centre + reachAfter);
        for (var window = 1; window < windows && !rivals[centre].IsEmpty; window++)
        {
            centre = rivals[centre].Draw(random);
            AddWindow(positions, centre - reachBefore, centre + reachAfter);
        }

        positions.Sort();
    }

    /// <summary>The square root gives unlikely options more tries than their marginals would.</summary>
    private static IEnumerable<Claim> Claims(Column column, int position) =>
        column.RootMarginals().Select(item => new Claim(position, item.Root, Math.Sqrt(item.Marginal)));

    /// <summary>From an exponential distribution, rounded down.</summary>
    private static int DrawReach(Random random, double mean) => (int)(-mean * Math.Log(1 - random.NextDouble()));

    private WeightedPositions Rivals(IEnumerable<Claim> ownClaims, ILookup<int, Claim> claimsByRoot)
    {
        var rivalry = new double[length];
        foreach (var own in ownClaims)
        {
            foreach (var other in claimsByRoot[own.Root].Where(other => other.Position != own.Position))
            {
                rivalry[other.Position] += own.Strength * other.Strength;
            }
        }

        var positions = Enumerable.Range(0, length).Where(position => rivalry[position] > 0);
        return new WeightedPositions([.. positions], position => rivalry[position]);
    }

    private void AddWindow(List<int> positions, int first, int last)
    {
        for (var position = Math.Max(0, first); position <= Math.Min(length - 1, last); position++)
        {
            if (!positions.Contains(position))
            {
                positions.Add(position);
            }
        }
    }

    /// <summary>How strongly a position competes for a root.</summary>
    private readonly record struct Claim(int Position, int Root, double Strength);

    /// <summary>Positions to draw from, each in proportion to its weight.</summary>
    private sealed class WeightedPositions
    {
        private readonly int[] positions;
        private readonly double[] cumulativeWeights;

        public WeightedPositions(int[] positions, Func<int, double> weightOf)
        {
            this.positions = positions;
            cumulativeWeights = new double[positions.Length];
            for (var k = 0; k < positions.Length; k++)
            {
                TotalWeight += weightOf(positions[k]);
                cumulativeWeights[k] = TotalWeight;
            }
        }

        public double TotalWeight { get; }

        public bool IsEmpty => positions.Length == 0;

        public int Draw(Random random)
        {
            var index = cumulativeWeights.LowerBound(random.NextDouble() * TotalWeight);
            return positions[Math.Min(positions.Length - 1, index)];
        }
    }
}

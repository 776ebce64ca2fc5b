namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Chooses which positions a move frees: one window, or windows at places that compete for the same root, so that
/// fragments can swap. The choice ignores the current state, which keeps the sampler exact.
/// </summary>
internal sealed class WindowPicker
{
    private const double MeanReach = 2.5;
    private const double LongMeanReach = 8;
    private const double LongShare = 0.1;

    private readonly int length;
    private readonly double[] centres;
    private readonly double[][] rivals;
    private readonly int[][] rivalPositions;

    public WindowPicker(Lattice lattice)
    {
        length = lattice.Columns.Length;

        // The square root gives unlikely options more tries than their marginals would.
        var claims = lattice
            .Columns.SelectMany(
                (column, position) =>
                    column
                        .Roots.Zip(column.Marginals, (root, marginal) => (root, marginal))
                        .Skip(1)
                        .GroupBy(option => option.root, option => option.marginal)
                        .Select(root => (Position: position, Root: root.Key, Pull: Math.Sqrt(root.Sum())))
            )
            .ToList();
        var (byRoot, byPosition) = (claims.ToLookup(claim => claim.Root), claims.ToLookup(claim => claim.Position));
        (rivals, rivalPositions) = (new double[length][], new int[length][]);
        var pulls = new double[length];
        for (var position = 0; position < length; position++)
        {
            Array.Clear(pulls, 0, length);
            foreach (var mine in byPosition[position])
            {
                foreach (var other in byRoot[mine.Root].Where(other => other.Position != position))
                {
                    pulls[other.Position] += mine.Pull * other.Pull;
                }
            }

            rivalPositions[position] = [.. Enumerable.Range(0, length).Where(other => pulls[other] > 0)];
            rivals[position] = Cumulative(rivalPositions[position].Select(other => pulls[other]));
        }

        centres = Cumulative(rivals.Select(pull => 0.15 + Math.Min(1, pull.LastOrDefault())));
    }

    /// <summary>Fills <paramref name="positions"/> in rising order.</summary>
    public void Pick(Random random, List<int> positions)
    {
        var mean = random.NextDouble() < LongShare ? LongMeanReach : MeanReach;
        int Reach() => (int)(-mean * Math.Log(1 - random.NextDouble()));
        var (before, after) = (Reach(), Reach());
        var windows = random.NextDouble() switch
        {
            < 0.3 => 1,
            < 0.8 => 2,
            _ => 3,
        };
        positions.Clear();
        for (var centre = Draw(centres, random); ; centre = rivalPositions[centre][Draw(rivals[centre], random)])
        {
            for (
                var position = Math.Max(0, centre - before);
                position <= Math.Min(length - 1, centre + after);
                position++
            )
            {
                if (!positions.Contains(position))
                {
                    positions.Add(position);
                }
            }

            if (--windows == 0 || rivals[centre].Length == 0)
            {
                break;
            }
        }

        positions.Sort();
    }

    private static int Draw(double[] cumulative, Random random) =>
        Math.Min(cumulative.Length - 1, cumulative.LowerBound(random.NextDouble() * cumulative[cumulative.Length - 1]));

    private static double[] Cumulative(IEnumerable<double> weights)
    {
        double sum = 0;
        return [.. weights.Select(weight => sum += weight)];
    }
}

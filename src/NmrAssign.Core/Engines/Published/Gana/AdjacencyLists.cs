using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// AL(i): the groups that connect to a group on its left and on its right, closest first (Inequalities 1 and 2).
/// Deviation: a carbon that only one side shows counts as differing by its whole threshold, so that incomplete groups connect, but less well.
/// </summary>
internal sealed class AdjacencyLists
{
    private readonly (double CA, double CB) tolerances;
    private readonly sbyte[][] scores;

    public AdjacencyLists(IReadOnlyList<SpinSystemGroup> groups, (double CA, double CB) tolerances, RunContext run)
    {
        this.tolerances = tolerances;
        var distances = run.InParallel(groups.Count, left =>
            Collections.Make(groups.Count, right => Distance(groups[left], groups[right], tolerances))
        );
        int[] Closest(int group, Func<int, double> distance) =>
            [
                .. Enumerable
                    .Range(0, groups.Count)
                    .Where(other => other != group && distance(other) < double.PositiveInfinity)
                    .OrderBy(distance),
            ];

        Left = run.InParallel(groups.Count, group => Closest(group, other => distances[other][group]));
        Right = run.InParallel(groups.Count, group => Closest(group, other => distances[group][other]));
        scores = [.. distances.Select(row => Array.ConvertAll(row, distance => (sbyte)Fitness.OfDistance(distance)))];
    }

    public int[][] Left { get; }

    public int[][] Right { get; }

    /// <summary>D of the closest pair of alternatives: infinite when they do not connect, NaN when they share no atom.</summary>
    public static double Distance(SpinSystemGroup left, SpinSystemGroup right, (double CA, double CB) tolerances)
    {
        var closest = double.NaN;
        foreach (var intra in left.Intra)
        {
            foreach (var inter in right.Inter)
            {
                var distance = Distance(intra, inter, tolerances);
                closest = distance < closest || double.IsNaN(closest) ? distance : closest;
            }
        }

        return closest;
    }

    public int[] Beside(int group, int step) => step < 0 ? Left[group] : Right[group];

    public int Score(int left, int right) => scores[left][right];

    public int Score(in LinkShifts intra, in LinkShifts inter) =>
        Fitness.OfDistance(Distance(intra, inter, tolerances));

    public bool Connect(int left, int right) => left >= 0 && right >= 0 && scores[left][right] > 0;

    private static double Distance(in LinkShifts intra, in LinkShifts inter, (double CA, double CB) tolerances)
    {
        static double Gap(double first, double second, double tolerance) =>
            double.IsNaN(first) != double.IsNaN(second) ? tolerance
            : double.IsNaN(first) ? 0
            : Math.Abs(first - second) <= tolerance + 1e-9 ? Math.Abs(first - second)
            : double.PositiveInfinity;

        return double.IsNaN(intra.CA + inter.CA) && double.IsNaN(intra.CB + inter.CB)
            ? double.NaN
            : Gap(intra.CA, inter.CA, tolerances.CA) + Gap(intra.CB, inter.CB, tolerances.CB);
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// AL(i): the groups that connect to a group on its left (the L-list) and on its right (the R-list), closest first.
/// It also tabulates the score of the link between any two groups.
/// </summary>
internal sealed class AdjacencyLists
{
    private readonly LinkThresholds thresholds;
    private readonly int[][] leftLists;
    private readonly int[][] rightLists;

    /// <summary>By left group, then right group.</summary>
    private readonly sbyte[][] scores;

    /// <param name="asPublished">Whether groups that share no atom score as unconnected, and not 0.</param>
    public AdjacencyLists(
        IReadOnlyList<SpinSystemGroup> groups,
        LinkThresholds thresholds,
        RunContext run,
        bool asPublished = false
    )
    {
        this.thresholds = thresholds;
        GroupCount = groups.Count;
        var distances = run.InParallel(GroupCount, left =>
            Collections.Make(GroupCount, right => thresholds.Distance(groups[left], groups[right]))
        );
        leftLists = run.InParallel(GroupCount, group => ClosestFirst(group, left => distances[left][group]));
        rightLists = run.InParallel(GroupCount, group => ClosestFirst(group, right => distances[group][right]));
        sbyte ScoreOf(double distance) =>
            (sbyte)(asPublished && double.IsNaN(distance) ? Fitness.Unconnected : Fitness.OfDistance(distance));
        scores = [.. distances.Select(row => Array.ConvertAll(row, ScoreOf))];
    }

    public int GroupCount { get; }

    /// <summary>The group's L-list or R-list.</summary>
    public int[] Beside(int group, int direction) => direction == Direction.Left ? leftLists[group] : rightLists[group];

    public int Score(int left, int right) => scores[left][right];

    public int Score(in LinkShifts intra, in LinkShifts inter) => Fitness.OfDistance(thresholds.Distance(intra, inter));

    /// <summary>The score of the link from a group to its neighbour in that direction.</summary>
    public int ScoreTowards(int group, int neighbour, int direction) =>
        direction == Direction.Left ? Score(neighbour, group) : Score(group, neighbour);

    /// <summary>False unless both genes are groups.</summary>
    public bool Connect(int left, int right) => Gene.IsGroup(left) && Gene.IsGroup(right) && Score(left, right) > 0;

    /// <summary>Whether a gene connects to its neighbour in that direction.</summary>
    public bool ConnectTowards(int gene, int neighbour, int direction) =>
        direction == Direction.Left ? Connect(neighbour, gene) : Connect(gene, neighbour);

    /// <summary>Whether the connected fragment at a position goes on to the next residue in that direction.</summary>
    public bool Continues(int[] genes, int position, int direction) =>
        ConnectTowards(genes[position], Gene.At(genes, position + direction), direction);

    private int[] ClosestFirst(int group, Func<int, double> distanceTo)
    {
        // NaN, for groups that share no atom, fails the comparison too.
        var connected = Enumerable
            .Range(0, GroupCount)
            .Where(other => other != group && distanceTo(other) < double.PositiveInfinity);
        return [.. connected.OrderBy(distanceTo)];
    }
}

using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>A population M(t) of assignments, ranked for the selection of parents.</summary>
internal sealed class Generation
{
    private readonly ContributionStatistics statistics;

    /// <param name="ancestors">The generation before; null for the first.</param>
    public Generation(Member[] members, Generation? ancestors)
    {
        statistics = new ContributionStatistics(members);
        var significances = statistics.SignificanceOfChange(ancestors?.statistics);
        Ranked = [.. members.OrderByDescending(member => RankingScore(member, significances))];
        MeanScore = Ranked.Average(member => member.Score);
    }

    /// <summary>Best first, by <see cref="RankingScore"/>.</summary>
    public Member[] Ranked { get; }

    /// <summary>The mean of equation 5.</summary>
    public double MeanScore { get; }

    /// <summary>
    /// Draws rank r of n with the probability √(r/n) − √((r−1)/n), by inverse transform sampling. Returns r − 1.
    /// </summary>
    public static int DrawRank(int count, Random random) => (int)(count * Numbers.Square(random.NextDouble()));

    public Member[] SelectParents(Random random) =>
        Collections.Make(Parents.SelectedCount, _ => Ranked[DrawRank(Ranked.Length, random)]);

    /// <summary>The mutation rate: the share of the top member's peak mappings that no ancestor has.</summary>
    public double ShareOfNewMappings(Generation? ancestors)
    {
        var points = Ranked[0].Mapping.Points;
        bool IsInherited(int peak) =>
            ancestors is not null && ancestors.Ranked.Any(ancestor => ancestor.Mapping.Points[peak] == points[peak]);

        var mapped = Enumerable.Range(0, points.Length).Where(Ranked[0].Mapping.IsMapped).ToList();
        return mapped.Count(peak => !IsInherited(peak)) / (double)Math.Max(1, mapped.Count);
    }

    /// <summary>Equation 5, with each contribution scaled by the significance of its change.</summary>
    private static double RankingScore(Member member, double[] significances)
    {
        var contributions = member.Contributions;
        var score = 0.0;
        for (var term = 0; term < contributions.Length; term++)
        {
            score += significances[term] * contributions[term];
        }

        return score;
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A ladder at the end of a segment.</summary>
/// <param name="Odds">For each site, the probability that the end stands there with this ladder. One more entry is for no site.</param>
internal sealed record SegmentEnd(LinkShifts Ladder, double[] Odds)
{
    /// <summary>The sites worth looking at.</summary>
    public int[] Likely { get; init; } = [];
}

/// <summary>
/// Ranks the mappings that the constraints leave to a segment, by the product of its type probabilities.
/// Deviation: the paper counts all remaining mappings alike. With four rungs that suffices; with the two of most data sets,
/// a mapping that is a thousand times less probable would keep a segment unassigned, and its matches rivals, for ever.
/// </summary>
internal sealed class SegmentMappings(int length, ResidueTypes types, LadderMatching matching)
{
    /// <summary>The prior odds that a segment is extra, or has lost its true site to a wrong rung.</summary>
    private const double Homeless = 0.05;

    /// <summary>Each of a segment's first few links makes that less likely.</summary>
    private const double HomelessDecay = 0.6;
    private const int MostDecays = 5;

    private const double Negligible = 1e-6;

    /// <summary>Sets <see cref="GenericSpinSystem.AsFirst"/> of the first member and <see cref="GenericSpinSystem.AsLast"/> of the last.</summary>
    public void Weigh(List<GenericSpinSystem> segment)
    {
        var (first, last) = (segment[0], segment[segment.Count - 1]);
        var isPlaced = segment.Any(member => member.Site is not null);
        var homeless = isPlaced
            ? 0
            : Homeless * length * Math.Pow(HomelessDecay, Math.Min(segment.Count - 1, MostDecays));
        last.AsLast = Sweep(isPlaced ? [last] : segment, step: 1, homeless);
        first.AsFirst = Sweep(isPlaced ? [first] : [.. Enumerable.Reverse(segment)], step: -1, homeless);
    }

    private List<SegmentEnd> Sweep(List<GenericSpinSystem> members, int step, double homeless)
    {
        List<SegmentEnd>? reached = null;
        foreach (var member in members)
        {
            var (ends, startsSegment) = (
                new Dictionary<LinkShifts, double[]>(),
                member == members[step > 0 ? 0 : members.Count - 1]
            );
            foreach (var alike in member.Live.GroupBy(option => step > 0 ? option.CO : option.CA))
            {
                var arriving = reached is null ? null : Arriving(reached, alike.Key, step);
                foreach (var option in alike)
                {
                    var odds = ends.GetOrAdd(step > 0 ? option.CA : option.CO, _ => new double[length + 1]);
                    var (own, before) = (types.Odds(option.CA), types.Odds(option.CO));
                    var (possible, trust) = (option.Sites.ToByteArray(), Math.Exp(-Ladders.DoubtCost * option.Doubt));
                    for (var block = 0; block < possible.Length; block++)
                    {
                        for (int bits = possible[block], site = 8 * block; bits != 0; bits >>= 1, site++)
                        {
                            odds[site] +=
                                (bits & 1)
                                * (arriving?[site] ?? 1)
                                * trust
                                * own[site]
                                * (startsSegment && site > 0 ? before[site - 1] : 1);
                        }
                    }

                    odds[length] += trust * (arriving?[length] ?? homeless);
                }
            }

            var total = ends.Values.Sum(odds => odds.Sum()) + double.Epsilon;
            reached = [.. ends.Select(end => Normalised(end.Key, end.Value, total))];
        }

        return reached!;
    }

    private SegmentEnd Normalised(LinkShifts ladder, double[] odds, double total)
    {
        var likely = new List<int>();
        for (var site = 0; site <= length; site++)
        {
            if ((odds[site] /= total) > Negligible && site < length)
            {
                likely.Add(site);
            }
        }

        return new SegmentEnd(ladder, odds) { Likely = [.. likely] };
    }

    /// <summary>The odds of each site for the next member, through its link by this ladder.</summary>
    private double[] Arriving(List<SegmentEnd> reached, LinkShifts ladder, int step)
    {
        var odds = new double[length + 1];
        foreach (var end in reached.Where(end => matching.Agree(end.Ladder, ladder)))
        {
            var weight = Math.Exp(matching.Match(end.Ladder, ladder).Quality);
            foreach (var site in end.Likely.Where(site => site + step >= 0 && site + step < length))
            {
                odds[site + step] += weight * end.Odds[site];
            }

            odds[length] += weight * end.Odds[length];
        }

        return odds;
    }
}

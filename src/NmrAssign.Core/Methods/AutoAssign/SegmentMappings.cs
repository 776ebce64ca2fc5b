namespace NmrAssign.Methods.AutoAssign;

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

    /// <summary>Sets <see cref="Ladders.AsFirst"/> of the first member and <see cref="Ladders.AsLast"/> of the last.</summary>
    public void Weigh(List<GenericSpinSystem> segment)
    {
        var (first, last) = (segment[0], segment[segment.Count - 1]);
        var isPlaced = segment.Any(member => member.Site is not null);
        var homeless = isPlaced ? 0 : Homeless * length * Math.Pow(HomelessDecay, Math.Min(segment.Count - 1, MostDecays));
        foreach (var (option, odds) in Sweep(isPlaced ? [last] : segment, step: 1, homeless))
        {
            option.AsLast = odds;
        }

        foreach (var (option, odds) in Sweep(isPlaced ? [first] : [.. Enumerable.Reverse(segment)], step: -1, homeless))
        {
            option.AsFirst = odds;
        }
    }

    /// <summary>The probability of each site for each option of the member that the sweep ends at. One more entry is for no site.</summary>
    private List<(Ladders Option, double[] Odds)> Sweep(List<GenericSpinSystem> members, int step, double homeless)
    {
        List<(Ladders Option, double[] Odds)>? reached = null;
        foreach (var member in members)
        {
            var startsSegment = member == members[step > 0 ? 0 : members.Count - 1];
            reached = member.Live.ConvertAll(option =>
            {
                var odds = new double[length + 1];
                foreach (var (other, theirs) in reached ?? [])
                {
                    var (ca, co) = step > 0 ? (other.CA, option.CO) : (option.CA, other.CO);
                    var weight = matching.Agree(ca, co) ? Math.Exp(matching.Match(ca, co).Quality) : 0;
                    for (var site = Math.Max(0, step); weight > 0 && site < length + Math.Min(0, step); site++)
                    {
                        odds[site] += weight * theirs[site - step];
                    }

                    odds[length] += weight * theirs[length];
                }

                var (own, before) = (types.Odds(option.CA), types.Odds(option.CO));
                var (possible, trust) = (option.Sites.ToByteArray(), Math.Exp(-Ladders.DoubtCost * option.Doubt));
                for (var site = 0; site < length; site++)
                {
                    odds[site] = site >> 3 >= possible.Length || ((possible[site >> 3] >> (site & 7)) & 1) == 0 ? 0
                        : (reached is null ? 1 : odds[site]) * trust * own[site] * (startsSegment && site > 0 ? before[site - 1] : 1);
                }

                odds[length] = trust * (reached is null ? homeless : odds[length]);
                return (option, odds);
            });
            var total = reached.Sum(item => item.Odds.Sum()) + double.Epsilon;
            foreach (var (_, odds) in reached)
            {
                for (var site = 0; site <= length; site++)
                {
                    odds[site] /= total;
                }
            }
        }

        return reached!;
    }
}

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A match of the first GS's CA-ladder with the second's CO-ladder.</summary>
/// <param name="Match">
/// Of their best pair of ladders. Its quality is summed over all pairs, and also counts how well the two segments'
/// mappings go together.
/// </param>
internal sealed record PotentialLink(GenericSpinSystem First, GenericSpinSystem Second, LadderMatch Match);

/// <summary>Finds the matches between free ladders that some place in the sequence allows.</summary>
internal sealed class PotentialLinks(ConstraintNetwork network, AutoAssignSettings settings, RunContext run)
{
    private List<PotentialLink> known = [];
    private int? knownRound;

    /// <summary>One for each pair of GSs, as of the last propagation.</summary>
    public List<PotentialLink> All()
    {
        if (knownRound != network.Rounds)
        {
            var coLadders = new FreeCOLadders(network.Systems, settings.Tolerance.CA);
            var firsts = network.Systems.Where(system => system.After is null).ToList();
            var byFirst = run.InParallel(firsts.Count, k => From(firsts[k], coLadders));
            known = [.. byFirst.SelectMany(links => links)];
            knownRound = network.Rounds;
        }

        return known;
    }

    private List<PotentialLink> From(GenericSpinSystem first, FreeCOLadders coLadders)
    {
        var links = new List<PotentialLink>();
        foreach (var pair in EvidenceByFollower(first, coLadders))
        {
            var second = pair.Key;
            var evidence = pair.Value;
            if (evidence.TotalOdds > 0 && second != first && !network.WasDiscarded(first, second))
            {
                var quality = Math.Log(evidence.TotalOdds / AutoAssignTuning.Matching.MissingShare);
                links.Add(new PotentialLink(first, second, evidence.BestMatch with { Quality = quality }));
            }
        }

        return links;
    }

    private Dictionary<GenericSpinSystem, Evidence> EvidenceByFollower(GenericSpinSystem first, FreeCOLadders coLadders)
    {
        var byFollower = new Dictionary<GenericSpinSystem, Evidence>();
        foreach (var ca in first.AsSegmentEnd.Where(end => end.LikelySites.Length > 0))
        {
            foreach (var (second, co) in coLadders.Near(ca.Ladder.CA))
            {
                if (!network.Matching.Agree(ca.Ladder, co.Ladder))
                {
                    continue;
                }

                var match = network.Matching.Match(ca.Ladder, co.Ladder);
                if (match.Rungs > 0)
                {
                    var odds = ChanceOfAdjacency(ca, co) * Math.Exp(match.Quality);
                    var soFar = byFollower.GetOrAdd(second, _ => default);
                    byFollower[second] = soFar.With(match, odds);
                }
            }
        }

        return byFollower;
    }

    /// <summary>That the start of one segment stands just after the end of another, by their own mappings.</summary>
    private double ChanceOfAdjacency(SegmentEnd end, SegmentEnd start)
    {
        // It is enough to sum over the shorter list of likely sites.
        var usesEnd = end.LikelySites.Length < start.LikelySites.Length;
        var sites = usesEnd ? end.LikelySites : start.LikelySites;
        double chance = 0;
        foreach (var site in sites)
        {
            var startSite = usesEnd ? site + 1 : site;
            if (startSite > 0 && startSite < network.Sites.Count)
            {
                chance += end.Probabilities[startSite - 1] * start.Probabilities[startSite];
            }
        }

        return chance;
    }

    /// <summary>For one link, from the pairs of ladders seen so far.</summary>
    private readonly record struct Evidence(LadderMatch BestMatch, double HighestOdds, double TotalOdds)
    {
        public Evidence With(LadderMatch match, double odds) =>
            new(odds > HighestOdds ? match : BestMatch, Math.Max(HighestOdds, odds), TotalOdds + odds);
    }
}

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constraint-based match cycle: establishes the best unique, type-consistent matches first, and propagates after
/// each round. Deviation: a rung with a few candidates left can match by one.
/// </summary>
internal sealed class MatchCycle(
    ConstraintNetwork network,
    PotentialLinks potentialLinks,
    MatchCriteria criteria,
    AutoAssignSettings settings,
    RunContext run
)
{
    /// <param name="takesPart">Which matches may become links.</param>
    public void Run(Func<PotentialLink, bool> takesPart)
    {
        network.Propagate();
        for (var step = 1; step <= settings.MatchIterations; step++)
        {
            var threshold = 1 - ((1 - settings.MatchThreshold) * step / settings.MatchIterations);
            bool IsEligible(PotentialLink link) =>
                link.Match.Score >= threshold && criteria.Suffices(link.Match) && takesPart(link);

            while (!run.OutOfTime() && EstablishUniqueLinks(IsEligible))
            {
                network.Propagate();
            }
        }
    }

    /// <summary>The most complete and highest scoring first. Returns whether any was established.</summary>
    private bool EstablishUniqueLinks(Func<PotentialLink, bool> isEligible)
    {
        var all = potentialLinks.All();
        var byFirst = all.ToLookup(link => link.First);
        var bySecond = all.ToLookup(link => link.Second);
        var bestFirst = all.Where(isEligible)
            .OrderByDescending(link => link.Match.Rungs)
            .ThenByDescending(link => link.Match.Score);
        var hasLinked = false;
        foreach (var link in bestFirst)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var others = byFirst[link.First].Concat(bySecond[link.Second]).Where(other => other != link);
            var isUnique = !others.Any(other => criteria.Blocks(other, link, isEligible(other)));
            if (isUnique && network.TryLink(link.First, link.Second))
            {
                hasLinked = true;
            }
        }

        return hasLinked;
    }
}

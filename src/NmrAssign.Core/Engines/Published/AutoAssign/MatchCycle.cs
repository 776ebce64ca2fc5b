namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constraint-based match cycle: establishes the best unique, type-consistent matches first, and propagates after
/// each round. Deviations: ladders that a stage leaves out still count as rivals, unless far weaker, and a rung with a
/// few candidates left can match by one.
/// </summary>
internal sealed class MatchCycle(
    ConstraintNetwork network,
    PotentialLinks potentialLinks,
    AutoAssignSettings settings,
    RunContext run
)
{
    /// <summary>A poorer match is neither a link nor a rival.</summary>
    private const double LeastRivalQuality =
        AutoAssignTuning.Matching.LeastQuality - AutoAssignTuning.Matching.UniqueLead;

    /// <param name="takesPart">Which matches may become links.</param>
    public void Run(Func<PotentialLink, bool> takesPart)
    {
        network.Propagate();
        for (var step = 1; step <= settings.MatchIterations; step++)
        {
            var threshold = 1 - ((1 - settings.MatchThreshold) * step / settings.MatchIterations);
            bool IsEligible(PotentialLink link) =>
                link.Match.Score >= threshold
                && link.Match.Quality >= AutoAssignTuning.Matching.LeastQuality
                && takesPart(link);

            while (!run.OutOfTime() && EstablishUniqueLinks(IsEligible))
            {
                network.Propagate();
            }
        }
    }

    /// <summary>
    /// A minor conformer has the major one's ladders, so a far weaker GS must match clearly better to count.
    /// </summary>
    private static double LeadNeeded(GenericSpinSystem partner, GenericSpinSystem rival)
    {
        var mayBeMinorConformer =
            rival.IsWeak && rival.Strength < AutoAssignTuning.Matching.MinorConformerStrength * partner.Strength;
        return mayBeMinorConformer
            ? AutoAssignTuning.Matching.LeadOverMinorConformer
            : AutoAssignTuning.Matching.UniqueLead;
    }

    /// <param name="matches">All matches of one of the link's two ladders.</param>
    /// <param name="partnerIn">The GS that a match offers that ladder.</param>
    private static bool LeadsAll(
        PotentialLink link,
        IEnumerable<PotentialLink> matches,
        Func<PotentialLink, GenericSpinSystem> partnerIn
    )
    {
        var rivals = matches.Where(match => match != link);
        return rivals.All(rival =>
            link.Match.Quality - rival.Match.Quality > LeadNeeded(partnerIn(link), partnerIn(rival))
        );
    }

    /// <summary>The most complete and highest scoring first. Returns whether any was established.</summary>
    private bool EstablishUniqueLinks(Func<PotentialLink, bool> isEligible)
    {
        var all = potentialLinks.All().FindAll(link => link.Match.Quality >= LeastRivalQuality);
        var byFirst = all.ToLookup(link => link.First);
        var bySecond = all.ToLookup(link => link.Second);
        var bestFirst = all.Where(isEligible)
            .OrderByDescending(link => link.Match.Rungs)
            .ThenByDescending(link => link.Match.Score);
        var hasLinked = false;
        foreach (var link in bestFirst)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var isUnique =
                LeadsAll(link, byFirst[link.First], match => match.Second)
                && LeadsAll(link, bySecond[link.Second], match => match.First);
            if (isUnique && network.TryLink(link.First, link.Second))
            {
                hasLinked = true;
            }
        }

        return hasLinked;
    }
}

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constraint-based match cycle: establishes the best unique, type-consistent matches first, and propagates each round.
/// Deviations: ladders that a stage leaves out still count as rivals, unless far weaker, and a rung with a few candidates left can match by one.
/// </summary>
internal sealed class MatchCycle(ConstraintNetwork network, AutoAssignSettings settings, RunContext run)
{
    /// <summary>How far in quality a match must lead all rivals to be unique.</summary>
    public const double Lead = 2.0;

    /// <summary>The quality that a link needs even without a rival, since the true partner may be missing.</summary>
    private const double LeastQuality = 2.5;

    /// <summary>How often a GS has no partner to match.</summary>
    private const double MissingShare = 0.05;

    private const double MinorStrength = 0.25;

    private (int Round, List<Candidate> Candidates) known = (-1, []);

    /// <param name="takesPart">Which matches may become links.</param>
    public void Run(Func<Candidate, bool> takesPart)
    {
        network.Propagate();
        for (var step = 1; step <= settings.MatchIterations; step++)
        {
            var threshold = 1 - ((1 - settings.MatchThreshold) * step / settings.MatchIterations);
            while (
                !run.OutOfTime()
                && Establish(candidate =>
                    candidate.Match.Score >= threshold
                    && candidate.Match.Quality >= LeastQuality
                    && takesPart(candidate)
                )
            )
            {
                network.Propagate();
            }
        }
    }

    /// <summary>The best match of each pair of free ladders that some place in the sequence allows.</summary>
    public List<Candidate> Candidates()
    {
        if (known.Round != network.Rounds)
        {
            // Ladders without a CA sort first, and may match any other.
            var starts = network
                .Systems.Where(system => system.Before is null)
                .SelectMany(system => system.AsFirst.Where(end => end.Likely.Length > 0).Select(end => (system, end)))
                .OrderBy(start => start.end.Ladder.CA)
                .ToList();
            var blank = starts.Count(start => double.IsNaN(start.end.Ladder.CA));
            double[] shifts = [.. starts.Skip(blank).Select(start => start.end.Ladder.CA)];
            IEnumerable<(GenericSpinSystem, SegmentEnd)> Near(double shift) =>
                double.IsNaN(shift)
                    ? starts
                    : starts
                        .Take(blank)
                        .Concat(
                            starts
                                .Take(blank + shifts.LowerBound(shift + settings.Tolerance.CA))
                                .Skip(blank + shifts.LowerBound(shift - settings.Tolerance.CA))
                        );

            var firsts = network.Systems.Where(system => system.After is null).ToList();
            known = (
                network.Rounds,
                [.. run.InParallel(firsts.Count, k => Followers(firsts[k], Near)).SelectMany(some => some)]
            );
        }

        return known.Candidates;
    }

    /// <summary>A minor conformer has the same ladders as the major one, so a far weaker GS must match clearly better to count.</summary>
    private static bool Leads(Candidate candidate, Candidate rival, Func<Candidate, GenericSpinSystem> partner) =>
        rival == candidate
        || candidate.Match.Quality - rival.Match.Quality
            > (
                partner(rival).IsWeak && partner(rival).Strength < MinorStrength * partner(candidate).Strength
                    ? -Lead / 2
                    : Lead
            );

    /// <summary>The quality also counts how well the two segments' mappings go together.</summary>
    private List<Candidate> Followers(
        GenericSpinSystem first,
        Func<double, IEnumerable<(GenericSpinSystem, SegmentEnd)>> near
    )
    {
        var found = new Dictionary<GenericSpinSystem, (LadderMatch Best, double Highest, double Total)>();
        foreach (var mine in first.AsLast.Where(end => end.Likely.Length > 0))
        {
            foreach (var (second, theirs) in near(mine.Ladder.CA))
            {
                if (
                    network.Matching.Agree(mine.Ladder, theirs.Ladder)
                    && network.Matching.Match(mine.Ladder, theirs.Ladder) is { Rungs: > 0 } match
                )
                {
                    var together = 0.0;
                    var (sites, offset) =
                        mine.Likely.Length < theirs.Likely.Length ? (mine.Likely, 1) : (theirs.Likely, 0);
                    foreach (var site in sites)
                    {
                        together +=
                            site + offset is var next and > 0 && next < network.Length
                                ? mine.Odds[next - 1] * theirs.Odds[next]
                                : 0;
                    }

                    var (odds, (best, highest, total)) = (
                        together * Math.Exp(match.Quality),
                        found.GetOrAdd(second, _ => default)
                    );
                    found[second] = (odds > highest ? match : best, Math.Max(highest, odds), total + odds);
                }
            }
        }

        return
        [
            .. found
                .Where(pair => pair.Value.Total > 0 && pair.Key != first && !network.WasDiscarded(first, pair.Key))
                .Select(pair => new Candidate(
                    first,
                    pair.Key,
                    pair.Value.Best with
                    {
                        Quality = Math.Log(pair.Value.Total / MissingShare),
                    }
                )),
        ];
    }

    private bool Establish(Func<Candidate, bool> eligible)
    {
        // A match that trails the least quality by the lead is neither a link nor a rival.
        var all = Candidates().FindAll(candidate => candidate.Match.Quality >= LeastQuality - Lead);
        var (from, to) = (all.ToLookup(candidate => candidate.First), all.ToLookup(candidate => candidate.Second));
        var linked = false;
        foreach (
            var candidate in all.Where(eligible)
                .OrderByDescending(item => item.Match.Rungs)
                .ThenByDescending(item => item.Match.Score)
        )
        {
            run.Cancellation.ThrowIfCancellationRequested();
            linked |=
                from[candidate.First].All(rival => Leads(candidate, rival, match => match.Second))
                && to[candidate.Second].All(rival => Leads(candidate, rival, match => match.First))
                && network.Link(candidate.First, candidate.Second);
        }

        return linked;
    }

    internal sealed record Candidate(GenericSpinSystem First, GenericSpinSystem Second, LadderMatch Match);
}

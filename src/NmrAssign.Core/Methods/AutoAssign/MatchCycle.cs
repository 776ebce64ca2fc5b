namespace NmrAssign.Methods.AutoAssign;

/// <summary>
/// The constraint-based match cycle: establishes the best unique, type-consistent matches first, and propagates each round.
/// Deviations: ladders that a stage leaves out still count as rivals, and a rung with a few candidates left can match by one.
/// </summary>
internal sealed class MatchCycle(ConstraintNetwork network, AutoAssignSettings settings, RunContext run)
{
    /// <summary>How far in quality a match must lead all rivals to be unique.</summary>
    public const double Lead = 2.0;

    /// <summary>The quality that a link needs even without a rival, since the true partner may be missing.</summary>
    private const double LeastQuality = 2.5;

    /// <summary>How often a GS has no partner to match.</summary>
    private const double MissingShare = 0.05;

    /// <param name="takesPart">Which matches may become links.</param>
    public void Run(Func<Candidate, bool> takesPart)
    {
        network.Propagate();
        for (var step = 1; step <= settings.MatchIterations; step++)
        {
            var threshold = 1 - ((1 - settings.MatchThreshold) * step / settings.MatchIterations);
            while (!run.OutOfTime() && Establish(candidate => candidate.Match.Score >= threshold && candidate.Match.Quality >= LeastQuality && takesPart(candidate)))
            {
                network.Propagate();
            }
        }
    }

    /// <summary>The best match of each pair of free ladders that some place in the sequence allows.</summary>
    public List<Candidate> Candidates()
    {
        var firsts = network.Systems.Where(system => system.After is null).ToList();
        var seconds = network.Systems.Where(system => system.Before is null).ToList();
        return [.. run.InParallel(firsts.Count, k => seconds.Where(second => second != firsts[k] && !network.WasDiscarded(firsts[k], second))
            .Select(second => Compare(firsts[k], second)).OfType<Candidate>().ToList()).SelectMany(some => some)];
    }

    /// <summary>The quality also counts how well the two segments' mappings go together, against any two sites.</summary>
    private Candidate? Compare(GenericSpinSystem first, GenericSpinSystem second)
    {
        var (best, highest, total) = (default(LadderMatch), 0.0, 0.0);
        foreach (var mine in first.Live)
        {
            foreach (var theirs in second.Live)
            {
                if (network.Matching.Agree(mine.CA, theirs.CO) && network.Matching.Match(mine.CA, theirs.CO) is { Rungs: > 0 } match)
                {
                    var together = 0.0;
                    for (var site = 1; site < network.Length; site++)
                    {
                        together += mine.AsLast[site - 1] * theirs.AsFirst[site];
                    }

                    var odds = together * Math.Exp(match.Quality);
                    (best, highest, total) = (odds > highest ? match : best, Math.Max(highest, odds), total + odds);
                }
            }
        }

        return total > 0 ? new Candidate(first, second, best with { Quality = Math.Log(total / MissingShare) }) : null;
    }

    private bool Establish(Func<Candidate, bool> eligible)
    {
        var all = Candidates();
        var (from, to) = (all.ToLookup(candidate => candidate.First), all.ToLookup(candidate => candidate.Second));
        var linked = false;
        foreach (var candidate in all.Where(eligible).OrderByDescending(item => item.Match.Rungs).ThenByDescending(item => item.Match.Score))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            linked |= from[candidate.First].Concat(to[candidate.Second]).All(rival => rival == candidate || rival.Match.Quality < candidate.Match.Quality - Lead)
                && network.Link(candidate.First, candidate.Second);
        }

        return linked;
    }

    internal sealed record Candidate(GenericSpinSystem First, GenericSpinSystem Second, LadderMatch Match);
}

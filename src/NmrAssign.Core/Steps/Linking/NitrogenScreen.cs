namespace NmrAssign.Steps.Linking;

/// <summary>
/// Tests lists such as an HNN against the links that carbons make clear. Crowded 15N shifts offer a partner for almost
/// any peak, so a list that shows the other neighbour than its name says would otherwise give confident wrong links.
/// </summary>
internal static class NitrogenScreen
{
    private const double ClearProbability = 0.9;

    /// <summary>The factor from which a list counts as showing a link.</summary>
    private const double TellingFactor = 5;

    /// <summary>Where fewer of the clear links should show, their absence proves nothing.</summary>
    private const double FewestExpected = 10;

    /// <summary>Of the clear links that should show.</summary>
    private const double LeastShownShare = 0.4;

    /// <summary>The lists that may be used. Each of the others is named in a warning.</summary>
    public static List<NitrogenStrips> Passing(
        IReadOnlyList<SpinSystem> systems,
        IEnumerable<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var passing = NitrogenStrips.Of([.. systems.Select(system => system.Amide)], lists, run, warn);
        if (passing.Count == 0)
        {
            return passing;
        }

        var links = LinkFinder.Candidates(systems, deuterated, run).Where(link => link.Probability > ClearProbability);
        var clear = links.Select(link => (link.From, link.To)).ToList();
        foreach (var strips in passing.ToList())
        {
            if (Objection(new NitrogenContacts(strips, run), clear) is { } objection)
            {
                warn($"{strips.List.Name} ({strips.List.Experiment}) is not used: {objection}");
                passing.Remove(strips);
            }
        }

        return passing;
    }

    private static string? Objection(NitrogenContacts evidence, List<(int From, int To)> clear)
    {
        var telling = evidence.Factors().Where(pair => pair.Factor > TellingFactor);
        var shown = new HashSet<(int From, int To)>(telling.Select(pair => (pair.From, pair.To)));
        var expected = clear.Count * (1 - evidence.MissRate);
        var found = clear.Count(shown.Contains);
        if (expected < FewestExpected || found >= LeastShownShare * expected)
        {
            return null;
        }

        var isReversed = clear.Count(link => shown.Contains((link.To, link.From))) >= LeastShownShare * expected;
        var advice = isReversed
            ? "It shows the neighbour on the other side. Give -Experiment a definition with N-1 and N+1 exchanged."
            : "Check its experiment, -AxisOrder and -SweepWidth.";
        return Text.Invariant($"it shows only {found} of the {clear.Count} links that the other lists make clear. ")
            + advice;
    }
}

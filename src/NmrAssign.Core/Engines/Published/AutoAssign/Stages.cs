using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The five stages of constraint-based matching (figure 2). Deviation: stages 3 to 5 repeat their steps while these find more.</summary>
/// <param name="separateOverlaps">Designates overlapped GSs anew, without the peaks of those that are assigned.</param>
internal sealed class Stages(
    ConstraintNetwork network,
    MatchCycle cycle,
    SegmentExtension extension,
    Action separateOverlaps,
    RunContext run
)
{
    public const int Count = 5;

    /// <summary>The stage of the user's pins.</summary>
    public const string Fixed = "Fixed";

    private const string ByElimination = "the only spin system left for this residue, and its only residue";

    private const int LeastRungs = 2;

    /// <summary>Enough to admit ladders in which an own peak is also the sequential one.</summary>
    private const double DegenerateDoubt = 0.9;

    public static readonly IReadOnlyList<string> Names =
    [
        "1 Make-Strongest-Matches",
        "2 Allow-Degenerate-Shifts",
        "3 Extend-Assigned-Segments",
        "4 Match-Weaker-Spin-Systems",
        "5 Complete-Assignments",
    ];

    private double admitted;

    /// <param name="linkingAtoms">How many rungs a complete match has in these data.</param>
    public void Run(int last, int linkingAtoms)
    {
        Action[] stages =
        [
            () =>
                cycle.Run(match =>
                    AreStrong(match)
                    && match.Match.Rungs >= Math.Max(LeastRungs, linkingAtoms)
                    && IsDesignated(match.First, option => option.CA)
                    && IsDesignated(match.Second, option => option.CO)
                ),
            AllowDegenerateShifts,
            () => MatchAndExtend(AreStrong, LeastRungs),
            () => MatchAndExtend(_ => true, LeastRungs),
            CompleteAssignments,
        ];
        network.Propagate();
        for (var stage = 0; stage < last && !run.OutOfTime(); stage++)
        {
            run.Progress(network.Stage = Names[stage], 20 + (15 * stage));
            stages[stage]();
        }
    }

    private static bool AreStrong(MatchCycle.Candidate match) =>
        (!match.First.IsWeak || match.First.Site is not null)
        && (!match.Second.IsWeak || match.Second.Site is not null);

    /// <summary>Whether the peaks alone decide a ladder. They do not where an own peak coincides with a sequential one.</summary>
    private static bool IsDesignated(GenericSpinSystem system, Func<Ladders, LinkShifts> ladder) =>
        system.Options.Where(option => option.IsAdmitted).Select(ladder).Distinct().Count() == 1;

    private void AllowDegenerateShifts()
    {
        admitted = DegenerateDoubt;
        Admit();
        cycle.Run(match => AreStrong(match) && match.Match.Rungs >= LeastRungs);
    }

    private void MatchAndExtend(Func<MatchCycle.Candidate, bool> takesPart, int leastRungs)
    {
        do
        {
            separateOverlaps();
            Admit();
            cycle.Run(match => takesPart(match) && match.Match.Rungs >= leastRungs);
        } while (!run.OutOfTime() && extension.Extend(leastRungs));
    }

    private void CompleteAssignments()
    {
        RetractEnds();

        // Any designation may now be retracted, such as a CB that is really the sequential one.
        admitted = LadderDesignation.MostDoubt;
        MatchAndExtend(_ => true, LeastRungs);
        network.LeastSegment = 2;
        do
        {
            MatchAndExtend(_ => true, leastRungs: 1);
        } while (!run.OutOfTime() && Eliminate());
    }

    /// <summary>
    /// A segment that stops short of an assignable site may stop because its last GS is wrong. Those GSs are matched
    /// again, now that fewer sites and rivals are left.
    /// </summary>
    private void RetractEnds()
    {
        var ends = network
            .Systems.Where(system =>
                system.Site is not null && system.Stage != Fixed && (system.Before is null || system.After is null)
            )
            .Select(system => (System: system, system.Site, system.Stage, system.Reason))
            .ToList();
        ends.ForEach(end => network.Retract(end.System));
        MatchAndExtend(_ => true, LeastRungs);
        foreach (var (system, _, stage, reason) in ends.Where(end => end.System.Site == end.Site))
        {
            (system.Stage, system.Reason) = (stage, reason);
        }
    }

    private void Admit()
    {
        foreach (
            var option in network.Systems.SelectMany(system => system.Options).Where(option => option.Doubt <= admitted)
        )
        {
            option.IsAdmitted = true;
        }
    }

    private bool Eliminate()
    {
        var left = network
            .Unassigned.Where(system => system.Live.Count > 0)
            .Select(system => (System: system, system.Sites))
            .ToList();
        foreach (var (system, sites) in left)
        {
            if (
                ConstraintNetwork.Only(sites) is { } site
                && left.Count(other => !(other.Sites & sites).IsZero) == 1
                && system.Live.Any(option =>
                    option.Doubt <= Ladders.Undecided
                    && option.CA.Has(LinkAtom.CA)
                    && option.CO.Has(LinkAtom.CA)
                    && network.Types.Support(option.CA, site) > 0
                    && network.Types.Support(option.CO, site - 1) > 0
                )
            )
            {
                network.Assign(system, site, ByElimination);
                network.Propagate();
                return true;
            }
        }

        return false;
    }
}

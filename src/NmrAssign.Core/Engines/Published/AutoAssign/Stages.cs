using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The five stages of constraint-based matching (figure 2).
/// Deviation: stages 3 to 5 repeat their steps while these find more.
/// </summary>
/// <param name="overlaps">Null for input without peaks.</param>
internal sealed class Stages(
    ConstraintNetwork network,
    MatchCycle cycle,
    SegmentExtension extension,
    OverlapSeparation? overlaps,
    RunContext run
)
{
    public const int Count = 5;

    /// <summary>The stage of the user's pins.</summary>
    public const string Fixed = "Fixed";

    // Progress, in per cent.
    private const int ProgressAtStart = 20;
    private const int ProgressPerStage = 15;

    public static readonly IReadOnlyList<string> Names =
    [
        "1 Make-Strongest-Matches",
        "2 Allow-Degenerate-Shifts",
        "3 Extend-Assigned-Segments",
        "4 Match-Weaker-Spin-Systems",
        "5 Complete-Assignments",
    ];

    /// <summary>The highest penalty of the options that the present stage admits.</summary>
    private double admittedPenalty;

    /// <param name="lastStage">From 1 to <see cref="Count"/>.</param>
    /// <param name="completeRungs">How many rungs a complete match has in these data.</param>
    public void Run(int lastStage, int completeRungs)
    {
        Action[] stages =
        [
            () => MakeStrongestMatches(completeRungs),
            AllowDegenerateShifts,
            ExtendAssignedSegments,
            MatchWeakerSpinSystems,
            CompleteAssignments,
        ];
        network.Propagate();
        for (var stage = 0; stage < lastStage && !run.OutOfTime(); stage++)
        {
            network.Stage = Names[stage];
            run.Progress(Names[stage], ProgressAtStart + (ProgressPerStage * stage));
            stages[stage]();
        }
    }

    private static bool IsStrong(GenericSpinSystem system) => !system.IsWeak || system.IsAssigned;

    private static bool AreStrong(PotentialLink link) => IsStrong(link.First) && IsStrong(link.Second);

    /// <summary>
    /// Whether the peaks alone decide a ladder. They do not where an own peak coincides with a sequential one.
    /// </summary>
    private static bool IsUnambiguous(GenericSpinSystem system, Func<Ladders, LinkShifts> ladder) =>
        system.AdmittedOptions.Select(ladder).Distinct().Count() == 1;

    private void MakeStrongestMatches(int completeRungs)
    {
        var leastRungs = Math.Max(LadderMatch.LeastRungs, completeRungs);
        cycle.Run(link =>
            AreStrong(link)
            && link.Match.Rungs >= leastRungs
            && IsUnambiguous(link.First, option => option.CA)
            && IsUnambiguous(link.Second, option => option.CO)
        );
    }

    private void AllowDegenerateShifts()
    {
        admittedPenalty = AutoAssignTuning.Options.DegeneratePenalty;
        AdmitOptions();
        cycle.Run(link => AreStrong(link) && link.Match.Rungs >= LadderMatch.LeastRungs);
    }

    private void ExtendAssignedSegments() => MatchAndExtend(LadderMatch.LeastRungs, strongOnly: true);

    private void MatchWeakerSpinSystems() => MatchAndExtend(LadderMatch.LeastRungs);

    private void CompleteAssignments()
    {
        RematchSegmentEnds();

        // Any designation may now be retracted, such as a CB that is really the sequential one.
        admittedPenalty = AutoAssignTuning.Options.LargestPenalty;
        MatchAndExtend(LadderMatch.LeastRungs);

        network.ShortestAssigned = AutoAssignTuning.Segments.ShortestAssignedAtLast;
        do
        {
            MatchAndExtend(leastRungs: 1);
        } while (!run.OutOfTime() && Elimination.AssignOne(network));
    }

    /// <summary>
    /// A segment that stops short of an assignable site may stop because its last GS is wrong. Those GSs are matched
    /// again, now that fewer sites and rivals are left.
    /// </summary>
    private void RematchSegmentEnds()
    {
        var retracted = network
            .Systems.Where(system => system.Call is { Stage: not Fixed })
            .Where(system => system.Before is null || system.After is null)
            .Select(system => (System: system, EarlierCall: system.Call!))
            .ToList();
        foreach (var (system, _) in retracted)
        {
            network.Retract(system);
        }

        MatchAndExtend(LadderMatch.LeastRungs);

        // One that has come back to its site keeps its first stage and reason.
        foreach (var (system, earlierCall) in retracted)
        {
            if (system.IsAssigned && system.Site == earlierCall.Site)
            {
                system.Call = earlierCall;
            }
        }
    }

    private void MatchAndExtend(int leastRungs, bool strongOnly = false)
    {
        do
        {
            overlaps?.Separate();
            AdmitOptions();
            cycle.Run(link => link.Match.Rungs >= leastRungs && (!strongOnly || AreStrong(link)));
        } while (!run.OutOfTime() && extension.Extend(leastRungs));
    }

    private void AdmitOptions()
    {
        foreach (var option in network.Systems.SelectMany(system => system.Options))
        {
            if (option.Penalty <= admittedPenalty)
            {
                option.IsAdmitted = true;
            }
        }
    }
}

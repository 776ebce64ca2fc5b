using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The five stages of constraint-based matching (figure 2).</summary>
internal class Stages(StageTools tools)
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
    protected double AdmittedPenalty { get; set; }

    protected ConstraintNetwork Network => tools.Network;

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
        Network.Propagate();
        for (var stage = 0; stage < lastStage && !tools.Run.OutOfTime(); stage++)
        {
            Network.Stage = Names[stage];
            tools.Run.Progress(Names[stage], ProgressAtStart + (ProgressPerStage * stage));
            stages[stage]();
        }
    }

    protected virtual void ExtendAssignedSegments()
    {
        while (Extend(LadderMatch.LeastRungs)) { }

        Match(LadderMatch.LeastRungs, strongOnly: true);
    }

    protected virtual void MatchWeakerSpinSystems() => Match(LadderMatch.LeastRungs);

    protected virtual void CompleteAssignments()
    {
        // Any designation may now be retracted, such as a CB that is really the sequential one.
        AdmittedPenalty = AutoAssignTuning.Options.LargestPenalty;
        Match(LadderMatch.LeastRungs);
        Match(leastRungs: 1);
        while (AssignByElimination()) { }
    }

    protected void Match(int leastRungs, bool strongOnly = false)
    {
        tools.Overlaps?.Separate();
        AdmitOptions();
        tools.Cycle.Run(link => link.Match.Rungs >= leastRungs && (!strongOnly || AreStrong(link)));
    }

    /// <summary>Returns whether any segment grew.</summary>
    protected bool Extend(int leastRungs) => !tools.Run.OutOfTime() && tools.Extension.Extend(leastRungs);

    /// <summary>Returns whether a GS was assigned.</summary>
    protected bool AssignByElimination() => !tools.Run.OutOfTime() && Elimination.AssignOne(Network, tools.Criteria);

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
        tools.Cycle.Run(link =>
            AreStrong(link)
            && link.Match.Rungs >= leastRungs
            && IsUnambiguous(link.First, option => option.CA)
            && IsUnambiguous(link.Second, option => option.CO)
        );
    }

    private void AllowDegenerateShifts()
    {
        AdmittedPenalty = AutoAssignTuning.Options.DegeneratePenalty;
        AdmitOptions();
        tools.Cycle.Run(link => AreStrong(link) && link.Match.Rungs >= LadderMatch.LeastRungs);
    }

    private void AdmitOptions()
    {
        foreach (var option in Network.Systems.SelectMany(system => system.Options))
        {
            if (option.Penalty <= AdmittedPenalty)
            {
                option.IsAdmitted = true;
            }
        }
    }
}

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>
/// Our form of stages 3 to 5, which repeat their steps while these find more. Pairs are assigned only at the end.
/// </summary>
internal sealed class RepeatedStages : Stages
{
    public RepeatedStages(StageTools tools)
        : base(tools) => Network.ShortestAssigned = AutoAssignTuning.Segments.ShortestAssigned;

    protected override void ExtendAssignedSegments() => MatchAndExtend(LadderMatch.LeastRungs, strongOnly: true);

    protected override void MatchWeakerSpinSystems() => MatchAndExtend(LadderMatch.LeastRungs);

    protected override void CompleteAssignments()
    {
        RematchSegmentEnds();
        AdmittedPenalty = AutoAssignTuning.Options.LargestPenalty;
        MatchAndExtend(LadderMatch.LeastRungs);

        Network.ShortestAssigned = SegmentMappings.Pair;
        do
        {
            MatchAndExtend(leastRungs: 1);
        } while (AssignByElimination());
    }

    /// <summary>
    /// A segment that stops short of an assignable site may stop because its last GS is wrong. Those GSs are matched
    /// again, now that fewer sites and rivals are left.
    /// </summary>
    private void RematchSegmentEnds()
    {
        var retracted = Network
            .Systems.Where(system => system.Call is { Stage: not Fixed })
            .Where(system => system.Before is null || system.After is null)
            .Select(system => (System: system, EarlierCall: system.Call!))
            .ToList();
        foreach (var (system, _) in retracted)
        {
            Network.Retract(system);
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
            Match(leastRungs, strongOnly);
        } while (Extend(leastRungs));
    }
}

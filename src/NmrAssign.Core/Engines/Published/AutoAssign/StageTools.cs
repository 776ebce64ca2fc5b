namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The routines that the stages combine.</summary>
/// <param name="Overlaps">Null for input without peaks.</param>
internal sealed record StageTools(
    ConstraintNetwork Network,
    MatchCriteria Criteria,
    MatchCycle Cycle,
    SegmentExtension Extension,
    OverlapSeparation? Overlaps,
    RunContext Run
);

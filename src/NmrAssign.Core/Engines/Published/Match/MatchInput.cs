using NmrAssign.Constraints;

namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 1 of Volk et al. (2008), the input resources. Spin systems go by their index in the list.</summary>
internal sealed record MatchInput(
    ProteinSequence Sequence,
    IReadOnlyList<GenericSpinSystem> Systems,
    PlacementRules Rules,
    MatchSettings Settings,
    RunContext Run
);

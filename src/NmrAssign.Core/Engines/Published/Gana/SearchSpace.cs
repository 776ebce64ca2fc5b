using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Gana.Extensions;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The tables that the genetic algorithm reads: the paper's two kinds of list, and our plausibility.</summary>
/// <param name="Plausibility">Null for a run as published, which also has the paper's operators.</param>
internal sealed record SearchSpace(CandidateLists Candidates, AdjacencyLists Links, Plausibility? Plausibility)
{
    public static SearchSpace Build(
        IReadOnlyList<SpinSystemGroup> groups,
        PlacementRules rules,
        Calibration calibration,
        GanaSettings settings,
        RunContext run
    )
    {
        var residues = calibration.Residues;
        var candidates = new CandidateLists(residues.Sequence, groups, rules, residues.Sample, run);
        var links = new AdjacencyLists(groups, calibration.Thresholds, run, settings.AsPublished);
        var plausibility = settings.AsPublished
            ? null
            : new Plausibility(groups, candidates, links, calibration, settings.PlausibilityWeight, run);
        return new SearchSpace(candidates, links, plausibility);
    }
}

using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Gana.Extensions;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The tables that the genetic algorithm reads: the paper's two kinds of list, and our plausibility.</summary>
internal sealed record SearchSpace(CandidateLists Candidates, AdjacencyLists Links, Plausibility Plausibility)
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
        var links = new AdjacencyLists(groups, calibration.Thresholds, run);
        var plausibility = new Plausibility(groups, candidates, links, calibration, settings.PlausibilityWeight, run);
        return new SearchSpace(candidates, links, plausibility);
    }
}

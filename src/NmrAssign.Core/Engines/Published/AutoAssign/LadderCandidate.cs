using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A possible designation of some or all rungs of a GS's two ladders.</summary>
/// <param name="Penalty">How many peaks speak against it.</param>
internal readonly record struct LadderCandidate(LinkShifts CA, LinkShifts CO, double Penalty)
{
    public static readonly LadderCandidate Undesignated = new(LinkShifts.None, LinkShifts.None, Penalty: 0);

    /// <summary>Those with the lowest penalties, best first, and with penalties relative to the best.</summary>
    public static List<LadderCandidate> Shortlist(List<LadderCandidate> candidates)
    {
        var least = candidates.Min(candidate => candidate.Penalty);
        return candidates
            .Where(candidate => candidate.Penalty - least <= AutoAssignTuning.Options.LargestPenalty)
            .OrderBy(candidate => candidate.Penalty)
            .Take(AutoAssignTuning.Options.MostPerSystem)
            .Select(candidate => candidate with { Penalty = candidate.Penalty - least })
            .ToList();
    }

    /// <summary>
    /// The options of a GS: the shortlist of the candidates that differ in a rung that can be matched.
    /// </summary>
    public static List<Ladders> ToOptions(IEnumerable<LadderCandidate> candidates, CarbonOffset offset)
    {
        var distinct = candidates
            .GroupBy(candidate => (CA: Matchable(candidate.CA, offset), CO: Matchable(candidate.CO, offset)))
            .Select(same => new LadderCandidate(same.Key.CA, same.Key.CO, same.Min(candidate => candidate.Penalty)));
        return Shortlist([.. distinct]).ConvertAll(candidate => new Ladders(candidate));
    }

    /// <summary>Adds a designation of other rungs.</summary>
    public LadderCandidate With(LadderCandidate other) =>
        new(PartialLadder.Merge(CA, other.CA), PartialLadder.Merge(CO, other.CO), Penalty + other.Penalty);

    /// <summary>The HA of a Gly cannot be matched, since either amide may show either of the two.</summary>
    private static LinkShifts Matchable(LinkShifts ladder, CarbonOffset offset) =>
        Channel.IsGlycine(ladder, offset) ? ladder with { HA = double.NaN } : ladder;
}

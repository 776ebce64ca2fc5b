using NmrAssign.Constraints;

namespace NmrAssign.Engines.Published.Mba.Extensions;

/// <summary>
/// The positions in short runs of spin systems beside a missing one. The penalty fills any gap with what is left over,
/// so these may be strays even if all mappings agree on them.
/// </summary>
internal sealed class ShortRuns
{
    private readonly HashSet<int> positions = [];

    public ShortRuns(CandidateMapping best, ScoringFunction model, PlacementRules rules)
    {
        var sequence = model.Sequence;
        foreach (var (start, length) in CandidateMapping.Runs(best.Systems, model.WildCard))
        {
            var after = start + length;
            var isBesideMissing = sequence.HasAmide(start - 1) || (after < sequence.Length && sequence.HasAmide(after));
            if (length < MbaTuning.Runs.LeastLength && isBesideMissing)
            {
                var unpinned = Enumerable.Range(start, length).Where(position => rules.SystemAt(position) < 0);
                positions.UnionWith(unpinned);
            }
        }
    }

    public bool Contains(int position) => positions.Contains(position);

    /// <summary>The highest probability for a residue's linking shifts, which the next spin system sees too.</summary>
    public double ProbabilityCeiling(int position) =>
        Contains(position) || Contains(position + 1) ? MbaTuning.Runs.ProbabilityCeiling : 1;
}

using NmrAssign.Results.Comparison;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// AUTOASSIGN's two scores for any assignment. The paper has no global objective, so their sum is ours.
/// </summary>
internal static class AutoAssignScore
{
    /// <summary>
    /// The probability of each residue's type (equation 1), and its match score with the residue before (equation 2).
    /// Both are 0 without a call.
    /// </summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var placed = AssignedShifts.SpinSystems(assignment);
        var sample = assignment.Sample;
        var defaults = new AutoAssignSettings();
        var types = new ResidueTypes(assignment.Sequence, sample, defaults.TypeCoverage);
        var backbone = placed.OfType<SpinSystem>().Concat(assignment.Unassigned.Where(system => !system.IsSideChain));
        var ladders = backbone.Select(system => (system.Own, system.Previous)).ToList();
        var matching = new LadderMatching(ladders, defaults.Tolerance, sample.Offset);

        var scores = new (double Typing, double Link)[placed.Length];
        for (var site = 0; site < placed.Length; site++)
        {
            if (placed[site] is not { } system)
            {
                continue;
            }

            scores[site].Typing = types.Probability(system.Own, site);
            if (site > 0 && placed[site - 1] is { } before)
            {
                scores[site].Link = matching.Match(before.Own, system.Previous).Score;
            }
        }

        return scores;
    }
}

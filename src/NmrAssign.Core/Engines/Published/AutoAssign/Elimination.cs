using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The last step of stage 5: assignment by a process of elimination.</summary>
internal static class Elimination
{
    private const string Reason = "the only spin system left for this residue, and its only residue";

    /// <summary>
    /// Assigns the first GS that has one site left, and no rival for it. Returns whether there was one.
    /// </summary>
    public static bool AssignOne(ConstraintNetwork network)
    {
        var remaining = network.Unassigned.Select(system => (System: system, Sites: system.PossibleSites())).ToList();
        foreach (var (system, sites) in remaining)
        {
            if (sites.OnlySite is not { } site)
            {
                continue;
            }

            var hasRival = remaining.Any(other => other.System != system && other.Sites.Contains(site));
            if (!hasRival && system.ViableOptions.Any(option => IsWellTyped(option, site, network.Types)))
            {
                network.Assign(system, site, Reason);
                network.Propagate();
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// No link supports such a call, so the peaks must favour the option, and both its ladders the site.
    /// </summary>
    private static bool IsWellTyped(Ladders option, int site, ResidueTypes types) =>
        option.Penalty <= AutoAssignTuning.Options.Undecided
        && option.CA.Has(LinkAtom.CA)
        && option.CO.Has(LinkAtom.CA)
        && types.LogOdds(option.CA, site) > 0
        && types.LogOdds(option.CO, site - 1) > 0;
}

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The last step of stage 5: assignment by a process of elimination.</summary>
internal static class Elimination
{
    private const string Reason = "the only spin system left for this residue, and its only residue";

    /// <summary>
    /// Assigns the first GS that has one site left, and no rival for it. Returns whether there was one.
    /// </summary>
    public static bool AssignOne(ConstraintNetwork network, MatchCriteria criteria)
    {
        var remaining = network.Unassigned.Select(system => (System: system, Sites: system.PossibleSites())).ToList();
        foreach (var (system, sites) in remaining)
        {
            if (sites.OnlySite is not { } site)
            {
                continue;
            }

            var hasRival = remaining.Any(other => other.System != system && other.Sites.Contains(site));
            if (!hasRival && system.ViableOptions.Any(option => criteria.MayRemain(option, site, network.Types)))
            {
                network.Assign(system, site, Reason);
                network.Propagate();
                return true;
            }
        }

        return false;
    }
}

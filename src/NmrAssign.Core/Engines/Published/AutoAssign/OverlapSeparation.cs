using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The separation of severely overlapped GSs: a shared peak that an assigned GS needs is no longer another's, and one
/// that it does not need is. The others are then designated anew.
/// </summary>
internal sealed class OverlapSeparation(
    ConstraintNetwork network,
    SiteFitting fitting,
    LadderDesignation designation,
    SiteTyping typing
)
{
    private const double TakenClaim = AutoAssignTuning.Peaks.TakenClaim;

    public void Separate()
    {
        var needed = NeededPeaks();
        bool IsNewlyTaken(ClaimedPeak item) => item.IsShared && item.Claim > TakenClaim && needed.Contains(item.Peak);

        foreach (var system in network.Unassigned.Where(system => system.Peaks.Any(IsNewlyTaken)))
        {
            system.Peaks = system.Peaks.ConvertAll(item => Reclaim(item, needed));
            system.Options = designation.Designate(system);
            network.Retract(system);
            typing.Type(system);
        }
    }

    private static ClaimedPeak Reclaim(ClaimedPeak item, HashSet<StripPeak> needed)
    {
        if (!item.IsShared)
        {
            return item;
        }

        return item with
        {
            Claim = needed.Contains(item.Peak) ? TakenClaim : 1,
        };
    }

    /// <summary>
    /// The peaks that show the ladders of overlapped GSs which are assigned, and linked on both sides.
    /// </summary>
    private HashSet<StripPeak> NeededPeaks()
    {
        var needed = new HashSet<StripPeak>();
        foreach (var system in network.Systems)
        {
            var isSettled = system is { IsAssigned: true, Before: not null, After: not null };
            if (isSettled && system.Peaks.Any(item => item.IsShared))
            {
                var (ca, co) = fitting.DesignatedLadders(system);
                needed.UnionWith(designation.RungPeaks.Of(system, ca, co).Select(shown => shown.Peak));
            }
        }

        return needed;
    }
}

using NmrAssign.Constraints;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>Gives the ladders of a GS the sites that their residue types and the user's knowledge allow.</summary>
/// <param name="systems">All GSs, in the order by which <paramref name="rules"/> knows them.</param>
internal sealed class SiteTyping(
    AssignmentRequest request,
    List<GenericSpinSystem> systems,
    ResidueTypes types,
    PlacementRules rules
)
{
    private readonly SiteSet allSites = SitesWhere(request, _ => true);
    private readonly SiteSet amideSites = SitesWhere(request, request.Sequence.HasAmide);

    /// <summary>Sets <see cref="Ladders.TypedSites"/> of each of its options.</summary>
    public void Type(GenericSpinSystem system)
    {
        request.Run.Cancellation.ThrowIfCancellationRequested();
        var index = systems.IndexOf(system);
        foreach (var option in system.Options)
        {
            option.TypedSites = TypedSites(index, option);
        }
    }

    private static SiteSet SitesWhere(AssignmentRequest request, Func<int, bool> holds) =>
        SiteSet.Of(Enumerable.Range(0, request.Sequence.Length).Where(holds));

    private SiteSet TypedSites(int index, Ladders option)
    {
        var pinnedSite = rules.PositionOf(index);
        if (pinnedSite >= 0)
        {
            return SiteSet.Of(pinnedSite);
        }

        var sites = double.IsNaN(systems[index].Root.H) ? allSites : amideSites;
        sites &= types.Sites(option.CA);

        // The type before the first residue is unknown, so any CO-ladder suits it.
        sites &= types.Sites(option.CO).Following() | SiteSet.Of(0);
        if (!request.Knowledge.IsEmpty)
        {
            sites &= SitesWhere(request, site => rules.Allows(site, index, option.CA, option.CO));
        }

        return sites;
    }
}

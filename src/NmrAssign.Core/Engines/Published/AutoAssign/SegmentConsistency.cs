namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Arc consistency along a segment: an option of a GS keeps a site only if each linked neighbour has an agreeing option
/// at the site beside it.
/// </summary>
internal sealed class SegmentConsistency(LadderMatching matching)
{
    /// <summary>Starts anew from all admitted options of a GS, each with these sites.</summary>
    public static void Reset(GenericSpinSystem system, Func<Ladders, SiteSet> sitesOf)
    {
        var options = system.AdmittedOptions.ToList();
        foreach (var option in options)
        {
            option.Sites = sitesOf(option);
        }

        options.RemoveAll(option => option.Sites.IsEmpty);
        system.ViableOptions = options;
    }

    /// <summary>Gives assigned GSs back the options that they had before their segment was narrowed.</summary>
    public static void RestoreAssigned(Dictionary<GenericSpinSystem, List<Ladders>> savedOptions)
    {
        foreach (var system in savedOptions.Keys)
        {
            system.ViableOptions = savedOptions[system];
            foreach (var option in system.ViableOptions)
            {
                option.Sites = SiteSet.Of(system.Site);
            }
        }
    }

    /// <summary>Of any agreeing pair of admitted options, whatever their sites; 0 when there is none.</summary>
    public double BestQuality(GenericSpinSystem first, GenericSpinSystem second)
    {
        var qualities =
            from before in first.AdmittedOptions
            from after in second.AdmittedOptions
            where matching.Agree(before.CA, after.CO)
            select matching.Match(before.CA, after.CO).Quality;
        return qualities.DefaultIfEmpty(0).Max();
    }

    /// <summary>Whether a link between two GSs would leave them a pair of sites.</summary>
    public bool MayFollow(GenericSpinSystem first, GenericSpinSystem second) =>
        second.ViableOptions.Any(option => SitesAfter(first, option).Overlaps(option.Sites));

    /// <summary>A segment is a chain, so one pass in each direction is enough.</summary>
    public void Narrow(List<GenericSpinSystem> segment)
    {
        for (var k = 1; k < segment.Count; k++)
        {
            var before = segment[k - 1];
            Keep(segment[k], option => SitesAfter(before, option));
        }

        for (var k = segment.Count - 2; k >= 0; k--)
        {
            var after = segment[k + 1];
            Keep(segment[k], option => SitesBefore(after, option));
        }
    }

    private static void Keep(GenericSpinSystem system, Func<Ladders, SiteSet> supportedSites)
    {
        foreach (var option in system.ViableOptions)
        {
            option.Sites &= supportedSites(option);
        }

        // A new list, since the network may need to restore the old one.
        system.ViableOptions = system.ViableOptions.FindAll(option => !option.Sites.IsEmpty);
    }

    /// <summary>The sites at which an option could follow a GS.</summary>
    private SiteSet SitesAfter(GenericSpinSystem before, Ladders option) =>
        before
            .ViableOptions.Where(theirs => matching.Agree(theirs.CA, option.CO))
            .Aggregate(SiteSet.Empty, (sites, theirs) => sites | theirs.Sites)
            .Following();

    /// <summary>The sites at which an option could precede a GS.</summary>
    private SiteSet SitesBefore(GenericSpinSystem after, Ladders option) =>
        after
            .ViableOptions.Where(theirs => matching.Agree(option.CA, theirs.CO))
            .Aggregate(SiteSet.Empty, (sites, theirs) => sites | theirs.Sites)
            .Preceding();
}

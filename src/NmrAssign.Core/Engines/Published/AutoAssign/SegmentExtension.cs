namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Stage 3: the ladders at the ends of assigned segments say which peaks to look for in every unassigned GS.
/// </summary>
internal sealed class SegmentExtension(
    ConstraintNetwork network,
    SiteFitting fitting,
    PotentialLinks potentialLinks,
    MatchCriteria criteria,
    RunContext run
)
{
    /// <summary>Options that fit within this quality of the best cannot be told from it.</summary>
    private const double UndecidedQuality =
        AutoAssignTuning.Penalties.QualityPerPeak * AutoAssignTuning.Options.Undecided;

    /// <summary>Extends each end that only one GS fits. Returns whether any was.</summary>
    public bool Extend(int leastRungs)
    {
        var fits = FitsAtOpenEnds();
        var bySite = fits.ToLookup(fit => fit.Site);
        var bySystem = fits.ToLookup(fit => fit.System);
        var unassignedLinks = potentialLinks.All().FindAll(link => !link.First.IsAssigned && !link.Second.IsAssigned);
        var bestFirst = fits.Where(fit => criteria.Extends(fit, leastRungs)).OrderByDescending(fit => fit.Quality);
        var filled = new HashSet<int>();
        foreach (var fit in bestFirst)
        {
            var hasNewNeighbour = filled.Contains(fit.Site - 1) || filled.Contains(fit.Site + 1);
            var others = bySite[fit.Site].Concat(bySystem[fit.System]).Where(other => other != fit);
            if (hasNewNeighbour || others.Any(other => criteria.Blocks(other, fit, leastRungs)))
            {
                continue;
            }

            if (!LinksBetterElsewhere(fit, unassignedLinks) && !MustKeepItsLinks(fit, leastRungs))
            {
                Assign(fit);
                filled.Add(fit.Site);
            }
        }

        network.Propagate();
        return filled.Count > 0;
    }

    private List<SiteFit> FitsAtOpenEnds()
    {
        var unassigned = network.Unassigned.ToList();
        List<SiteFit> FitsAt(int site) =>
            [.. unassigned.Select(system => fitting.BestFit(system, site)).OfType<SiteFit>()];

        var ends = network.Sites.OpenEnds();
        return [.. run.InParallel(ends.Count, k => FitsAt(ends[k])).SelectMany(fits => fits)];
    }

    private bool HasLeftNeighbour(SiteFit fit) => network.Sites.IsTaken(fit.Site - 1);

    private bool HasRightNeighbour(SiteFit fit) => network.Sites.IsTaken(fit.Site + 1);

    private bool FillsGap(SiteFit fit) => HasLeftNeighbour(fit) && HasRightNeighbour(fit);

    /// <summary>Whether a ladder that faces an assigned neighbour matches an unassigned GS at least as well.</summary>
    private bool LinksBetterElsewhere(SiteFit fit, List<PotentialLink> unassignedLinks)
    {
        bool Competes(PotentialLink link) =>
            (link.Second == fit.System && HasLeftNeighbour(fit))
            || (link.First == fit.System && HasRightNeighbour(fit));

        return unassignedLinks.Any(link => Competes(link) && criteria.Blocks(link, fit));
    }

    /// <summary>A GS gives up a link for an assigned neighbour only to fill a gap, and with a rung to spare.</summary>
    private bool MustKeepItsLinks(SiteFit fit, int leastRungs)
    {
        if (FillsGap(fit) && fit.Rungs > leastRungs)
        {
            return false;
        }

        return (HasLeftNeighbour(fit) && fit.System.Before is not null)
            || (HasRightNeighbour(fit) && fit.System.After is not null);
    }

    private void Assign(SiteFit best)
    {
        // Its links are made again by the match cycle, if they hold here.
        network.Retract(best.System);
        foreach (var fit in fitting.Fits(best.System, best.Site))
        {
            if (fit.Quality >= best.Quality - UndecidedQuality)
            {
                fit.Option.IsAdmitted = true;
            }
        }

        var reason = FillsGap(best)
            ? "the only match to both assigned neighbours"
            : "the only match to the end of an assigned segment";
        network.Assign(best.System, best.Site, reason);
    }
}

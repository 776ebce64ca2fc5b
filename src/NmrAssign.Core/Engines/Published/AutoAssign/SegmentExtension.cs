namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>Stage 3: the ladders at the ends of assigned segments say which peaks to look for in every unassigned GS.</summary>
internal sealed class SegmentExtension(ConstraintNetwork network, MatchCycle cycle, RunContext run)
{
    /// <summary>About two rungs that each match within twice the picking error.</summary>
    private const double LeastQuality = 4;

    /// <summary>Extends each end that only one GS fits. Returns whether any was.</summary>
    public bool Extend(int leastRungs)
    {
        var unassigned = network.Unassigned.ToList();
        var ends = network.OpenEnds();
        var fits = run.InParallel(ends.Count, k =>
                unassigned.Select(system => BestFit(system, ends[k])).OfType<Fit>().ToList()
            )
            .SelectMany(some => some)
            .ToList();
        var (bySite, bySystem) = (fits.ToLookup(fit => fit.Site), fits.ToLookup(fit => fit.System));
        var elsewhere = cycle
            .Candidates()
            .Where(candidate => candidate.First.Site is null && candidate.Second.Site is null)
            .ToList();
        var filled = new HashSet<int>();
        foreach (
            var fit in fits.Where(fit => fit.Rungs >= leastRungs && fit.Quality >= LeastQuality)
                .OrderByDescending(fit => fit.Quality)
        )
        {
            var (system, site) = (fit.System, fit.Site);
            var (left, right) = (network.At(site - 1) is not null, network.At(site + 1) is not null);
            var rivals = bySite[site]
                .Concat(bySystem[system])
                .Where(other => other != fit)
                .Select(other => other.Quality + MatchCycle.Lead)
                .Concat(
                    elsewhere
                        .Where(other => (left && other.Second == system) || (right && other.First == system))
                        .Select(other => other.Match.Quality)
                );
            var bridges = left && right && fit.Rungs > leastRungs;
            if (
                filled.Contains(site - 1)
                || filled.Contains(site + 1)
                || rivals.Any(quality => quality >= fit.Quality)
                || (!bridges && ((left && system.Before is not null) || (right && system.After is not null)))
            )
            {
                continue;
            }

            // Its links are made again by the match cycle, if they hold here.
            network.Retract(system);
            foreach (
                var option in system.Options.Where(option =>
                    FitAt(system, option, site)?.Quality >= fit.Quality - (Ladders.DoubtCost * Ladders.Undecided)
                )
            )
            {
                option.IsAdmitted = true;
            }

            network.Assign(
                system,
                site,
                left && right
                    ? "the only match to both assigned neighbours"
                    : "the only match to the end of an assigned segment"
            );
            filled.Add(site);
        }

        network.Propagate();
        return filled.Count > 0;
    }

    /// <summary>A GS's best ladders at a site, given the GSs assigned on either side; null where none will do.</summary>
    public Fit? BestFit(GenericSpinSystem system, int site)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        return system.Options.Select(option => FitAt(system, option, site)).OfType<Fit>().Best(fit => fit.Quality);
    }

    public Fit? FitAt(GenericSpinSystem system, Ladders option, int site)
    {
        if (!network.Allows(option, site))
        {
            return null;
        }

        var matching = network.Matching;
        var left = Best(network.At(site - 1), other =>
            matching.Agree(other.CA, option.CO) ? matching.Match(other.CA, option.CO) : null
        );
        var right = Best(network.At(site + 1), other =>
            matching.Agree(option.CA, other.CO) ? matching.Match(option.CA, other.CO) : null
        );

        // A ladder that no neighbour confirms must at least suit its residue.
        var typing =
            (left.Rungs > 1 ? 0 : Math.Min(0, network.Types.Support(option.CO, site - 1)))
            + (right.Rungs > 1 ? 0 : Math.Min(0, network.Types.Support(option.CA, site)));
        return new Fit(
            system,
            site,
            option,
            left.Rungs,
            right.Rungs,
            left.Quality + right.Quality + (typing / 2) - (Ladders.DoubtCost * option.Doubt)
        );
    }

    private static LadderMatch Best(GenericSpinSystem? neighbour, Func<Ladders, LadderMatch?> match) =>
        (neighbour?.Live ?? [])
            .Select(match)
            .OfType<LadderMatch>()
            .OrderByDescending(found => found.Quality)
            .FirstOrDefault();

    internal sealed record Fit(
        GenericSpinSystem System,
        int Site,
        Ladders Option,
        int LeftRungs,
        int RightRungs,
        double Quality
    )
    {
        public int Rungs => LeftRungs + RightRungs;
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>How well one option of a GS fits a site.</summary>
/// <param name="LeftRungs">The rungs that match the GS assigned before the site.</param>
/// <param name="RightRungs">The rungs that match the GS assigned after it.</param>
/// <param name="Quality">Of both matches, less what speaks against the option.</param>
internal sealed record SiteFit(
    GenericSpinSystem System,
    int Site,
    Ladders Option,
    int LeftRungs,
    int RightRungs,
    double Quality
)
{
    public int Rungs => LeftRungs + RightRungs;

    /// <summary>M of the better of the two matches.</summary>
    public double Score { get; init; }
}

/// <summary>Tries all options of a GS, admitted or not, at a site, given the GSs assigned on either side.</summary>
internal sealed class SiteFitting(ConstraintNetwork network, RunContext run)
{
    /// <summary>Null where no option will do.</summary>
    public SiteFit? BestFit(GenericSpinSystem system, int site)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        return Fits(system, site).Best(fit => fit.Quality);
    }

    /// <summary>Of each option that suits the types at the site and contradicts neither neighbour.</summary>
    public IEnumerable<SiteFit> Fits(GenericSpinSystem system, int site) =>
        system
            .Options.Where(option => network.Sites.FitsNeighbours(option, site) && option.TypedSites.Contains(site))
            .Select(option => Fit(system, option, site));

    /// <summary>The ladders of an assigned GS: the rungs on which the options that fit its site best agree.</summary>
    public (LinkShifts CA, LinkShifts CO) DesignatedLadders(GenericSpinSystem system)
    {
        var best = BestOptions(system);
        return (AgreedRungs(best.ConvertAll(option => option.CA)), AgreedRungs(best.ConvertAll(option => option.CO)));
    }

    private List<Ladders> BestOptions(GenericSpinSystem system)
    {
        var bestFirst = Fits(system, system.Site).OrderByDescending(fit => fit.Quality).ToList();
        if (bestFirst.Count == 0)
        {
            return [system.Options[0]];
        }

        var leastQuality = bestFirst[0].Quality - AutoAssignTuning.Options.TiedQuality;
        return [.. bestFirst.Where(fit => fit.Quality >= leastQuality).Select(fit => fit.Option)];
    }

    /// <summary>The rungs of the first ladder that no other contradicts.</summary>
    private LinkShifts AgreedRungs(List<LinkShifts> ladders)
    {
        var first = ladders[0];
        bool IsAgreed(int atom) => ladders.All(ladder => network.Matching.Agree(ladder.Only(1 << atom), first));
        return LinkShifts.Of(atom => IsAgreed(atom) ? first[atom] : double.NaN);
    }

    private SiteFit Fit(GenericSpinSystem system, Ladders option, int site)
    {
        var left = BestMatch(network.Sites[site - 1], theirs => (theirs.CA, option.CO));
        var right = BestMatch(network.Sites[site + 1], theirs => (option.CA, theirs.CO));
        var typeMisfit = TypeMisfit(option.CO, site - 1, left) + TypeMisfit(option.CA, site, right);
        var typeQuality = AutoAssignTuning.Matching.TypeMisfitWeight * typeMisfit;
        var quality = left.Quality + right.Quality + typeQuality - option.QualityCost;
        return new SiteFit(system, site, option, left.Rungs, right.Rungs, quality)
        {
            Score = Math.Max(left.Score, right.Score),
        };
    }

    /// <summary>In log odds, at most 0: a ladder that no neighbour confirms must at least suit its residue.</summary>
    private double TypeMisfit(LinkShifts ladder, int site, LadderMatch match) =>
        match.Rungs >= LadderMatch.LeastRungs ? 0 : Math.Min(0, network.Types.LogOdds(ladder, site));

    /// <summary>Without a neighbour or an agreeing option, a match of no rungs and no quality.</summary>
    /// <param name="facingLadders">The two ladders that should match, given an option of the neighbour.</param>
    private LadderMatch BestMatch(
        GenericSpinSystem? neighbour,
        Func<Ladders, (LinkShifts CA, LinkShifts CO)> facingLadders
    )
    {
        if (neighbour is null)
        {
            return default;
        }

        return neighbour
            .ViableOptions.Select(facingLadders)
            .Where(pair => network.Matching.Agree(pair.CA, pair.CO))
            .Select(pair => network.Matching.Match(pair.CA, pair.CO))
            .OrderByDescending(match => match.Quality)
            .FirstOrDefault();
    }
}

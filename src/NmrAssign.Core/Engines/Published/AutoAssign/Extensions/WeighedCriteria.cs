using NmrAssign.Proteins;
using Tuning = NmrAssign.Engines.Published.AutoAssign.AutoAssignTuning.Matching;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>
/// Judges matches by their log odds. The paper counts all good matches alike, which suits four rungs but leaves few
/// unique with two. Here a match needs a least quality, and a lead over its rivals. Ladders that a stage leaves out
/// still count as rivals, unless far weaker.
/// </summary>
internal sealed class WeighedCriteria(AutoAssignSettings settings) : MatchCriteria(settings)
{
    /// <summary>A poorer match is neither a link nor a rival.</summary>
    private const double LeastRivalQuality = Tuning.LeastQuality - Tuning.UniqueLead;

    public override bool Suffices(LadderMatch match) => match.Quality >= Tuning.LeastQuality;

    public override bool Blocks(PotentialLink other, PotentialLink link, bool isEligible)
    {
        var lead =
            other.First == link.First ? LeadNeeded(link.Second, other.Second) : LeadNeeded(link.First, other.First);
        return other.Match.Quality >= LeastRivalQuality && link.Match.Quality - other.Match.Quality <= lead;
    }

    public override bool Extends(SiteFit fit, int leastRungs) =>
        fit.Rungs >= leastRungs && fit.Quality >= Tuning.LeastExtensionQuality;

    public override bool Blocks(SiteFit other, SiteFit fit, int leastRungs) =>
        other.Quality + Tuning.UniqueLead >= fit.Quality;

    public override bool Blocks(PotentialLink other, SiteFit fit) => other.Match.Quality >= fit.Quality;

    /// <summary>
    /// No link supports such a call, so the peaks must favour the option, and both its ladders the site.
    /// </summary>
    public override bool MayRemain(Ladders option, int site, ResidueTypes types) =>
        option.Penalty <= AutoAssignTuning.Options.Undecided
        && option.CA.Has(LinkAtom.CA)
        && option.CO.Has(LinkAtom.CA)
        && types.LogOdds(option.CA, site) > 0
        && types.LogOdds(option.CO, site - 1) > 0;

    /// <summary>
    /// A minor conformer has the major one's ladders, so a far weaker GS must match clearly better to count.
    /// </summary>
    private static double LeadNeeded(GenericSpinSystem partner, GenericSpinSystem rival)
    {
        var mayBeMinorConformer = rival.IsWeak && rival.Strength < Tuning.MinorConformerStrength * partner.Strength;
        return mayBeMinorConformer ? Tuning.LeadOverMinorConformer : Tuning.UniqueLead;
    }
}

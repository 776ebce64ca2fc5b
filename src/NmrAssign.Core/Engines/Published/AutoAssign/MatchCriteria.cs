namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>When the paper takes a match to be of high quality, and unique.</summary>
internal class MatchCriteria(AutoAssignSettings settings)
{
    /// <summary>Whether a match that reaches the threshold on M may become a link.</summary>
    public virtual bool Suffices(LadderMatch match) => true;

    /// <summary>Whether another match of one of its two ladders keeps a link from being unique.</summary>
    /// <param name="isEligible">Whether the other could become a link itself.</param>
    public virtual bool Blocks(PotentialLink other, PotentialLink link, bool isEligible) => isEligible;

    /// <summary>Whether a GS fits well enough to extend an assigned segment.</summary>
    public virtual bool Extends(SiteFit fit, int leastRungs) =>
        fit.Rungs >= leastRungs && fit.Score >= settings.MatchThreshold;

    /// <summary>Whether another fit of its GS, or at its site, keeps a fit from being unique.</summary>
    public virtual bool Blocks(SiteFit other, SiteFit fit, int leastRungs) => Extends(other, leastRungs);

    /// <summary>Whether a match with an unassigned GS keeps a ladder from extending a segment.</summary>
    public virtual bool Blocks(PotentialLink other, SiteFit fit) => false;

    /// <summary>Whether an option that is left for one site by elimination may be assigned there.</summary>
    public virtual bool MayRemain(Ladders option, int site, ResidueTypes types) => true;
}

using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// One way to designate the two ladders of a GS, with the sites that it may have. A ladder holds the linking shifts of
/// one residue, which are its rungs.
/// </summary>
internal sealed class Ladders(LadderCandidate designation)
{
    /// <summary>The CA-ladder: the shifts of the GS's own residue.</summary>
    public LinkShifts CA { get; } = designation.CA;

    /// <summary>The CO-ladder: those of the residue before.</summary>
    public LinkShifts CO { get; } = designation.CO;

    /// <summary>How much worse than the best designation it fits the GS's peaks, in peaks.</summary>
    public double Penalty { get; } = designation.Penalty;

    /// <summary>What <see cref="Penalty"/> costs in match quality.</summary>
    public double QualityCost => AutoAssignTuning.Penalties.QualityPerPeak * Penalty;

    /// <summary>Whether matching uses them. Later stages admit those with higher penalties.</summary>
    public bool IsAdmitted { get; set; } = designation.Penalty <= AutoAssignTuning.Options.Undecided;

    /// <summary>The sites that the residue types and the user allow.</summary>
    public SiteSet TypedSites { get; set; }

    /// <summary>Those of them that the links and assignments leave.</summary>
    public SiteSet Sites { get; set; }
}

using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems;

/// <summary>A peak read as one pathway's signal. <paramref name="Hidden"/> means that it merges with another signal of the strip.</summary>
internal readonly record struct PeakUse(StripPeak Peak, Channel Channel, bool Hidden = false);

/// <summary>One way to read an amide's strip.</summary>
/// <param name="Weight">
/// Times the density of the shifts at a residue, the likelihood ratio of the root being that residue, read so, against its
/// being no residue of the sequence.
/// </param>
/// <param name="Share">The probability of this reading before the sequence is consulted.</param>
/// <param name="OwnGlycineBonus">The factor on the weight at a Gly, whose CB peaks are not missing but absent.</param>
internal sealed record Reading(
    LinkShifts Own,
    LinkShifts Previous,
    double Weight,
    double Share,
    double OwnGlycineBonus,
    double PreviousGlycineBonus,
    PeakUse[] Peaks
)
{
    public double WeightAt(char previousType, char type) =>
        Weight
        * (type == AminoAcids.Glycine ? OwnGlycineBonus : 1)
        * (previousType == AminoAcids.Glycine ? PreviousGlycineBonus : 1);

    /// <summary>The weight times the density of the linking shifts for residues of unknown type.</summary>
    public double GenericWeight(GenericResidue generic) =>
        Weight * generic.Density(Own, OwnGlycineBonus) * generic.Density(Previous, PreviousGlycineBonus);
}

/// <summary>A candidate backbone amide with the readings that stay open, likeliest first.</summary>
/// <param name="BackboneProbability">That it is a residue of the main form, before the sequence is consulted.</param>
internal sealed record Root(Amide Amide, Reading[] Readings, double BackboneProbability, double SideChainProbability)
{
    /// <summary>The amide of the residue before, which only high-dimensional experiments show.</summary>
    public Amide PreviousAmide { get; init; } = Amide.Unseen;
}

using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems;

/// <summary>A peak read as one pathway's signal.</summary>
/// <param name="Hidden">Whether the signal merges with another of the strip, to which the peak belongs.</param>
internal readonly record struct PeakUse(StripPeak Peak, Channel Channel, bool Hidden = false);

/// <summary>One way to read an amide's strip.</summary>
/// <param name="Weight">
/// Multiplied by the density of the shifts at a residue, it gives the likelihood ratio of the root being that residue
/// and read in this way, against its being no residue of the sequence.
/// </param>
/// <param name="Share">The probability of this reading before the sequence is consulted.</param>
/// <param name="OwnGlycineBonus">The factor on the weight at a Gly, which has no CB peaks to miss.</param>
/// <param name="PreviousGlycineBonus">The same after a Gly.</param>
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
    /// <summary>The weight, with the Gly bonuses that apply to two residue types.</summary>
    public double WeightAt(char previousType, char type)
    {
        var ownBonus = type == AminoAcids.Glycine ? OwnGlycineBonus : 1;
        var previousBonus = previousType == AminoAcids.Glycine ? PreviousGlycineBonus : 1;
        return Weight * ownBonus * previousBonus;
    }

    /// <summary>The weight times the density of the linking shifts for residues of unknown type.</summary>
    public double GenericWeight(GenericResidue generic) =>
        Weight * generic.Density(Own, OwnGlycineBonus) * generic.Density(Previous, PreviousGlycineBonus);

    /// <summary>The shifts of the residue whose atom a channel shows.</summary>
    public LinkShifts SeenBy(Channel channel) => channel.IsPrevious ? Previous : Own;
}

using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>How a sample differs from the deposited ones.</summary>
/// <param name="Disorder">The share of its residues that are a random coil.</param>
internal readonly record struct Sample(bool Deuterated, CarbonOffset Offset = default, double Disorder = 0)
{
    /// <summary>How far its amides lie from the usual, as temperature, TROSY and deuteration move them.</summary>
    public Amide AmideOffset { get; init; }

    /// <summary>
    /// A factor on <see cref="ShiftStatistics.RelativeIsotopeShift"/>, for a sample that is more deuterated, or less,
    /// than <see cref="Deuterated"/> says. 1 adds the full effect.
    /// </summary>
    public double ExtraIsotopeEffect { get; init; }

    /// <summary>How deuteration moves a standard type's CA and CB, in ppm; not at all in a protonated sample.</summary>
    public (double CA, double CB) IsotopeShift(char type) => Deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);

    /// <summary>The same for any type, by <see cref="BackboneVector"/>.</summary>
    public double[] IsotopeEffect(char type)
    {
        var (alpha, beta) = AminoAcids.IsStandard(type) ? IsotopeShift(type) : (0, 0);
        return [0, 0, alpha, beta, 0, 0];
    }
}

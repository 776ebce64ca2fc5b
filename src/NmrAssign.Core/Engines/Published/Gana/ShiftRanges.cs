using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// Range(x): the categories of Table 1 in Lin et al. (2005), widened by a tenth of each bound. Shifts are in ppm.
/// Deviations: a missing CB does not by itself mean Gly, since real lists lose peaks, so the CA decides; a preceding
/// Pro, which the table leaves blank, has Val's range; and shifts are first put on the standard, protonated scale.
/// </summary>
internal static class ShiftRanges
{
    // From "Chemical shift ranges of amino acids".
    private const double Widening = 0.1;
    private const double LowestShift = 13.5;
    private const double HighestShift = 79.75;

    // Table 1. Val and Ile each have two rows, below and above a CA of 64; so has Cys, reduced and oxidised.
    private static readonly Category Alanine = new(LowestCB: 14, HighestCB: 24);
    private static readonly Category Serine = new(LowestCB: 56, HighestCB: 67);
    private static readonly Category Threonine = new(LowestCB: 67, HighestCB: HighestShift);
    private static readonly Category Valine = new(LowestCB: 24, HighestCB: 36);
    private static readonly Category Isoleucine = new(LowestCB: 36, HighestCB: 52);
    private static readonly Category Cysteine = new(LowestCB: 24, HighestCB: 52, HighestCA: 64);
    private static readonly Category LikeLysine = new(LowestCB: 24, HighestCB: 36, HighestCA: 64);
    private static readonly Category LikeAspartate = new(LowestCB: 36, HighestCB: 52, HighestCA: 64);

    /// <summary>Whether CA and CB lie within the type's range. A type that is not standard allows any.</summary>
    public static bool Contain(char type, in LinkShifts shifts, Sample sample)
    {
        if (!AminoAcids.IsStandard(type))
        {
            return true;
        }

        var isotope = sample.IsotopeShift(type);
        var alpha = shifts.CA - sample.Offset.Aliphatic - isotope.CA;
        var beta = shifts.CB - sample.Offset.Aliphatic - isotope.CB;
        if (type == AminoAcids.Glycine)
        {
            return double.IsNaN(beta) && (double.IsNaN(alpha) || alpha <= GanaTuning.WithoutCB.HighestGlycineCA);
        }

        var category = CategoryOf(type);
        if (alpha > category.HighestCA * (1 + Widening))
        {
            return false;
        }

        if (double.IsNaN(beta))
        {
            return double.IsNaN(alpha) || alpha >= GanaTuning.WithoutCB.LowestOtherCA;
        }

        var lowest = Math.Max(LowestShift, category.LowestCB * (1 - Widening));
        var highest = Math.Min(HighestShift, category.HighestCB * (1 + Widening));
        return beta >= lowest && beta <= highest;
    }

    private static Category CategoryOf(char type) =>
        type switch
        {
            'A' => Alanine,
            'S' => Serine,
            'T' => Threonine,
            'V' or 'P' => Valine,
            'I' => Isoleucine,
            'C' => Cysteine,
            'D' or 'N' or 'F' or 'Y' or 'L' => LikeAspartate,
            _ => LikeLysine,
        };

    private sealed record Category(double LowestCB, double HighestCB, double HighestCA = double.PositiveInfinity);
}

using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// Range(x): the classes of Table 1 in Lin et al. (2005), widened by a tenth of each bound.
/// Deviations: a missing CB does not by itself mean Gly, since real lists lose peaks, so the CA decides; a preceding Pro,
/// which the table leaves blank, has the class of its CB; and shifts are first put on the standard, protonated scale.
/// </summary>
internal static class ShiftRanges
{
    private const double Widening = 0.1;
    private const double LowestShift = 13.5;
    private const double HighestShift = 79.75;
    private const double HighestUsualCA = 64;
    private const double HighestGlycineCA = 50;
    private const double LowestOtherCA = 48;

    public static bool Hold(char type, in LinkShifts shifts, Sample sample)
    {
        if (!AminoAcids.IsStandard(type))
        {
            return true;
        }

        var isotope = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : default;
        var (alpha, beta) = (
            shifts.CA - sample.Offset.Aliphatic - isotope.CA,
            shifts.CB - sample.Offset.Aliphatic - isotope.CB
        );
        if (type == AminoAcids.Glycine)
        {
            return double.IsNaN(beta) && !(alpha > HighestGlycineCA);
        }

        var (low, high, limitsCA) = type switch
        {
            'A' => (14, 24, false),
            'S' => (56, 67, false),
            'T' => (67, HighestShift, false),
            'V' or 'P' => (24, 36, false),
            'I' => (36, 52, false),
            'C' => (24, 52, true),
            'D' or 'N' or 'F' or 'Y' or 'L' => (36, 52, true),
            _ => (24, 36.0, true),
        };
        return !(limitsCA && alpha > HighestUsualCA * (1 + Widening))
            && (
                double.IsNaN(beta)
                    ? !(alpha < LowestOtherCA)
                    : beta >= Math.Max(LowestShift, low * (1 - Widening))
                        && beta <= Math.Min(HighestShift, high * (1 + Widening))
            );
    }
}

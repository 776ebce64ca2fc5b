using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// Corrects the mean shift of a residue type for the neighbouring residues, deuteration and referencing.
/// </summary>
internal static class ShiftCorrections
{
    /// <param name="atom">An index in <see cref="GenericSpinSystem.Atoms"/>.</param>
    public static double Apply(
        double mean,
        ProteinSequence sequence,
        int position,
        int atom,
        Sample sample,
        bool withNeighbours
    )
    {
        var type = sequence.LetterAt(position);
        var predecessorEffect = withNeighbours ? ShiftStatistics.After(sequence.LetterAt(position - 1)) : default;
        var isotopeShift = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : default;
        var change = GenericSpinSystem.Atoms[atom] switch
        {
            "H" => predecessorEffect.H,
            "N" => predecessorEffect.N,
            "CA" => isotopeShift.CA + sample.Offset.Aliphatic,
            "CB" => isotopeShift.CB + sample.Offset.Aliphatic,
            "C" => sample.Offset.Carbonyl,
            _ => 0,
        };
        var corrected = mean + change;
        var isBeforeProline = withNeighbours && sequence.LetterAt(position + 1) == AminoAcids.Proline;
        return isBeforeProline ? corrected + ProlineEffect(type, atom) : corrected;
    }

    /// <summary>A following Pro both moves a residue's shifts and makes helix rare.</summary>
    private static double ProlineEffect(char type, int atom)
    {
        double usualSum = 0;
        double usualWeight = 0;
        double beforeProlineSum = 0;
        double beforeProlineWeight = 0;
        foreach (var shiftClass in ShiftStatistics.Classes[type])
        {
            usualSum += shiftClass.Share * shiftClass.Centre[atom];
            usualWeight += shiftClass.Share;

            var (factor, change) = ShiftStatistics.BeforeProline(type, shiftClass.Structure);
            var share = shiftClass.Share * factor;
            beforeProlineSum += share * (shiftClass.Centre[atom] + change[atom]);
            beforeProlineWeight += share;
        }

        return (beforeProlineSum / beforeProlineWeight) - (usualSum / usualWeight);
    }
}

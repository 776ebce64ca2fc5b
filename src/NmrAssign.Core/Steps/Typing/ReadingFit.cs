using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Typing;

/// <summary>Types a reading against a place in the sequence.</summary>
internal static class ReadingFit
{
    /// <summary>
    /// How much better a reading's shifts fit a position and the one before it than two arbitrary residues.
    /// </summary>
    public static double TypeRatio(
        this SequenceModel model,
        int position,
        in Amide amide,
        Reading reading,
        GenericResidue generic
    )
    {
        var weight = reading.WeightAt(model.Sequence.LetterAt(position - 1), model.Sequence.LetterAt(position));
        var own = model.Own(position).Density(amide, reading.Own);
        var here = weight * own * model.Previous(position).Density(reading.Previous);
        var anywhere = generic.Density(amide) * reading.GenericWeight(generic);
        return here / anywhere;
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Statistics.Prediction;

/// <summary>Predictions as the rows of a shift list.</summary>
internal static class PredictedShifts
{
    private const int Decimals = 3;

    /// <param name="structure">Null for a random coil.</param>
    public static List<ChemicalShift> Of(
        ProteinSequence sequence,
        Structure? structure,
        bool deuterated,
        RunContext run
    )
    {
        var predicted = structure is null
            ? ShiftPredictor.RandomCoil(sequence)
            : ShiftPredictor.From(sequence, structure, run);
        var sample = new Sample(deuterated);
        return [.. sequence.Residues.SelectMany((residue, position) => Rows(residue, predicted[position], sample))];
    }

    private static IEnumerable<ChemicalShift> Rows(Residue residue, PredictedResidue predicted, Sample sample)
    {
        var isotope = sample.IsotopeEffect(residue.Letter);
        foreach (
            var atom in Enumerable.Range(0, BackboneVector.Size).Where(atom => !double.IsNaN(predicted.Shifts[atom]))
        )
        {
            var shift = Math.Round(predicted.Shifts[atom] + isotope[atom], Decimals);
            var error = Math.Round(predicted.Errors[atom], Decimals);
            var isPair = atom == BackboneVector.HA && residue.Letter == AminoAcids.Glycine;
            string[] names = isPair ? ["HA2", "HA3"] : [BackboneVector.Names[atom]];
            foreach (var name in names)
            {
                yield return new ChemicalShift(residue.Number, residue.Type, name, shift) { Uncertainty = error };
            }
        }
    }
}

using NmrAssign.Registration;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Makes a source of the rows of -Prior, which may be measured or predicted, in any referencing.</summary>
internal static class PriorShifts
{
    /// <param name="sample">With its referencing as far as it is known.</param>
    public static KnownShifts Of(IReadOnlyList<ChemicalShift> rows, ProteinSequence sequence, Sample sample)
    {
        var byPosition = AlignedShifts.Of(rows, sequence).Shifts.ToLookup(item => item.Position, item => item.Shift);
        var shifts = Collections.Make(sequence.Length, position =>
            BackboneVector.Of(byPosition[position], row => row.Shift)
        );
        var errors = Collections.Make(sequence.Length, position =>
            BackboneVector.Of(byPosition[position], row => row.Uncertainty ?? 0)
        );
        ShiftPrior? PriorOf(int position, int atom)
        {
            var guess = Sources.GuessedError * UsualShifts.Deviations[atom];
            var error = IsPredictionError(errors[position][atom], atom) ? errors[position][atom] : guess;
            var shift = shifts[position][atom];
            return double.IsNaN(shift) ? null : new ShiftPrior(shift, KnownShifts.ScalePerError * error);
        }

        var priors = Collections.Make(sequence.Length, position =>
            Collections.Make(BackboneVector.Size, atom => PriorOf(position, atom))
        );
        var arePredicted = errors.SelectMany(residue => residue.Where(IsPredictionError)).Count();
        return new KnownShifts(priors, Offsets(shifts, sequence, sample))
        {
            IsCalibrated = 2 * arePredicted > priors.Sum(residue => residue.Count(prior => prior is not null)),
        };
    }

    private static bool IsPredictionError(double error, int atom) =>
        error > Sources.LeastPredictionError * UsualShifts.Deviations[atom];

    /// <summary>The prior is taken to be labelled as the sample is. If not, its offset makes up for that.</summary>
    private static double[] Offsets(double[][] shifts, ProteinSequence sequence, Sample sample)
    {
        var model = new SequenceModel(sequence, new Sample(sample.Deuterated));
        var placed = shifts.Select((residue, position) => (position, BackboneVector.LinkShiftsIn(residue)));
        var ofPrior = Referencing.FromAnswer(model, placed).Offset.ByAtom();
        return [.. sample.Offset.ByAtom().Zip(ofPrior, (own, prior) => own - prior)];
    }
}

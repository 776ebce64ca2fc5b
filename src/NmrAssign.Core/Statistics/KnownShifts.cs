using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Statistics;

/// <summary>
/// Backbone shifts from one source, predicted or measured on another sample, and how well they apply to this sample.
/// </summary>
/// <param name="Priors">By position and <see cref="BackboneVector"/>; null where the source says nothing.</param>
/// <param name="Offsets">For each kind of atom, how far the sample lies above the source, in ppm.</param>
internal sealed record KnownShifts(ShiftPrior?[][] Priors, double[] Offsets)
{
    /// <summary>The Student-t scale that describes errors with an RMS of 1.</summary>
    public const double ScalePerError = 0.68;

    /// <summary>Cautious, so that a stretch where the source is wrong can still find its spin systems.</summary>
    private const double FirstTrust = 0.7;

    /// <summary>For each position, the probability that the source applies.</summary>
    public double[] Trust { get; init; } = Array.ConvertAll(Priors, _ => FirstTrust);

    /// <summary>For each kind of atom, the factor on its scales.</summary>
    public double[] Widths { get; init; } = Collections.Make(BackboneVector.Size, _ => 1.0);

    /// <summary>Whether the scales are those of calibrated errors, which data may widen but hardly narrow.</summary>
    public bool IsCalibrated { get; init; }

    /// <summary>In standard referencing.</summary>
    public static KnownShifts Of(PredictedResidue[] predicted, ProteinSequence sequence, bool deuterated)
    {
        var sample = new Sample(deuterated);
        ShiftPrior?[] PriorsAt(int position)
        {
            var (shifts, errors, _) = predicted[position];
            var isotope = sample.IsotopeEffect(sequence.Letters[position]);
            return Collections.Make(shifts.Length, atom =>
                double.IsNaN(shifts[atom])
                    ? null
                    : new ShiftPrior(shifts[atom] + isotope[atom], ScalePerError * errors[atom])
            );
        }

        return new KnownShifts(Collections.Make(sequence.Length, PriorsAt), Offsets: new double[BackboneVector.Size])
        {
            IsCalibrated = true,
        };
    }

    /// <summary>The density of one kind of atom's shift over all positions, before the offset.</summary>
    public Func<double, double> Distribution(int atom)
    {
        var priors = Priors.Select(residue => residue[atom]).OfType<ShiftPrior>().ToList();
        var cells = new Dictionary<double, double>();
        Func<double, double> density = shift =>
            priors.Sum(prior => Numbers.Student(shift - prior.Centre, prior.Scale) / priors.Count);
        return shift => cells.GetOrAdd(Math.Round(shift, digits: 1), density);
    }

    public KnownResidue At(int position)
    {
        ShiftPrior? InSample(ShiftPrior? prior, int atom) =>
            prior is null ? null : new ShiftPrior(prior.Centre + Offsets[atom], prior.Scale * Widths[atom]);
        return new KnownResidue([.. Priors[position].Select(InSample)], Trust[position]);
    }
}

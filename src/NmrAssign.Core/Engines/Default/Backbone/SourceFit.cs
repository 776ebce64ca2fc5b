using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Learns from the samples how well a source of known shifts applies: its offset and error for each kind of atom, and
/// the stretches in which it is faulty.
/// </summary>
internal sealed class SourceFit
{
    private const double DensityFloor = 1e-300;

    private readonly KnownShifts source;

    /// <summary>For each position.</summary>
    private readonly List<Sighting>[] sightings;

    /// <param name="without">The model where the source does not apply.</param>
    public SourceFit(KnownShifts source, SequenceModel without, ChainSolution solution)
    {
        this.source = source;
        sightings = Collections.Make(solution.Chain.Length, position =>
        {
            var known = source.At(position);
            var usual = without.Own(position);
            var guided = usual.Narrowed(known with { Trust = 1 });
            double Ratio(SeenResidue seen) =>
                (DensityFloor + guided.Density(seen.Amide, seen.Shifts))
                / (DensityFloor + usual.Density(seen.Amide, seen.Shifts));
            return solution.SeenAt(position).Select(seen => new Sighting(seen, known, Ratio(seen))).ToList();
        });
        Faults = FitFaults(Array.ConvertAll(sightings, FaultyOverSound));
    }

    public FaultyStretches Faults { get; }

    /// <summary>The likelihood of a position's data if the source is faulty, against that under its trust.</summary>
    public double FaultRatio(int position) => Evidence(sightings[position], Sources.FaultyTrust);

    public KnownShifts Refitted()
    {
        var fits = Collections.Make(BackboneVector.Size, FitAtom);
        return source with
        {
            Trust = Collections.Make(sightings.Length, TrustAt),
            Offsets = [.. source.Offsets.Zip(fits, (offset, fit) => offset + fit.OffsetChange)],
            Widths = [.. fits.Select(fit => fit.Width)],
        };
    }

    /// <summary>Where most of a source is faulty, a stretch that seems sound is likely to be so by chance.</summary>
    private static FaultyStretches FitFaults(double[] ratios)
    {
        var faults = new FaultyStretches(ratios, Sources.FirstFaultyShare, Sources.SwitchRate);
        for (var round = 0; round < Sources.ShareRounds; round++)
        {
            var share = Enumerable.Range(0, ratios.Length).Average(position => 1 - (1 / (1 + faults.Odds(position))));
            var bounded = Numbers.Clamp(share, Sources.LeastFaultyShare, Sources.MostFaultyShare);
            faults = new FaultyStretches(ratios, bounded, Sources.SwitchRate);
        }

        return faults;
    }

    /// <summary>Samples favour the roots that fit the source, if only by chance, so a fit counts for less.</summary>
    private static double FaultyOverSound(List<Sighting> here)
    {
        var ratio = Evidence(here, Sources.FaultyTrust) / Evidence(here, Sources.SoundTrust);
        return ratio < 1 ? Math.Pow(ratio, Sources.FitPower) : ratio;
    }

    /// <summary>
    /// The likelihood of a position's data under another trust, against that under the present one. The samples were
    /// drawn under the present one, so their mean ratio gives it (importance sampling).
    /// </summary>
    private static double Evidence(List<Sighting> here, double trust) =>
        here.Sum(sighting =>
            sighting.Seen.Probability * sighting.Likelihood(trust) / sighting.Likelihood(sighting.Known.Trust)
        );

    /// <summary>The residue's own shifts are left out, since the chain will count them.</summary>
    private double TrustAt(int position)
    {
        var sound = 1 / (1 + Faults.OddsFromOthers(position));
        return (sound * Sources.SoundTrust) + ((1 - sound) * Sources.FaultyTrust);
    }

    private (double OffsetChange, double Width) FitAtom(int atom)
    {
        var seen = sightings
            .SelectMany(here => here)
            .Where(sighting => !double.IsNaN(sighting.Deviations[atom]))
            .ToList();
        var change = Numbers.Median(seen.Select(sighting => (sighting.Deviations[atom], sighting.Weight)), fallback: 0);
        var weight = seen.Sum(sighting => sighting.Weight);
        var scores = seen.ConvertAll(sighting =>
            ((sighting.Deviations[atom] - change) / sighting.Known.Priors[atom]!.Scale, sighting.Weight)
        );
        var width = source.Widths[atom] * Numbers.FitStudent(scores, guess: (0, 1), Sources.GuessWeight).Scale;
        var least = source.IsCalibrated ? Sources.LeastCalibratedWidth : Sources.LeastWidth;
        return (change * weight / (weight + Sources.GuessWeight), Numbers.Clamp(width, least, Sources.MostWidth));
    }

    /// <param name="Ratio">The likelihood ratio of the source applying to what is seen.</param>
    private sealed record Sighting(SeenResidue Seen, KnownResidue Known, double Ratio)
    {
        public double[] Deviations { get; } = Seen.DeviationsFrom(Known);

        /// <summary>The probability that it is the residue's, and that the source applies.</summary>
        public double Weight => Seen.Probability * Known.Trust * Ratio / Likelihood(Known.Trust);

        public double Likelihood(double trust) => 1 - trust + (trust * Ratio);
    }
}

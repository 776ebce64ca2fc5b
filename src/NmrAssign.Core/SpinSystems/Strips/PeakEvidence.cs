using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Weighs each peak as the signal of each nearby amide against all else that it could be: a neighbour's signal, noise in
/// a strip, or stray noise. Neighbours enter as Poisson intensities, so overlapped amides keep all their choices open.
/// </summary>
internal static class PeakEvidence
{
    /// <summary>Artefacts lie less exactly on a strip than signals do.</summary>
    private const double NoiseSpread = 2;

    /// <summary>The area of the H-N plane in which amides lie, in ppm squared.</summary>
    private const double AmideArea = 80;

    public static void Weigh(IReadOnlyList<Strip> strips, PeakIndex index, int peakCount, CarbonOffset offset)
    {
        var total = new double[peakCount];
        var claims = strips
            .Select(strip => index.Near(strip.Amide).Select(peak => Claim(strip, peak, offset)).ToList())
            .ToList();
        foreach (var claim in claims.SelectMany(strip => strip))
        {
            total[claim.Entry.Peak.Index] += claim.Signal + claim.Noise;
        }

        for (var s = 0; s < strips.Count; s++)
        {
            foreach (var ((peak, ratios), signal, noise) in claims[s])
            {
                var list = peak.List;
                var stray = list.StrayNoise / AmideArea / list.Span * list.NoiseHeight.Density(peak, 0);
                var otherwise = Math.Max(noise, total[peak.Index] - signal) + stray;
                for (var c = 0; c < ratios.Length; c++)
                {
                    ratios[c] /= otherwise;
                }
            }

            strips[s].Entries = [.. claims[s].Select(claim => claim.Entry)];
        }
    }

    private static (StripEntry Entry, double Signal, double Noise) Claim(
        Strip strip,
        StripPeak peak,
        CarbonOffset offset
    )
    {
        var list = peak.List;
        var distance = peak.Distance(strip.Amide);
        var area = list.H.Scatter * list.N.Scatter;
        var position = Numbers.Student2D(distance, area);
        var densities = new double[list.Channels.Length];
        double signal = 0,
            usualShift = 0;
        for (var c = 0; c < densities.Length; c++)
        {
            var channel = list.Channels[c];
            var prior = channel.PriorAt(peak, offset);
            densities[c] = position * channel.HeightAt(peak.X, offset).Density(peak, strip.StrengthOrTypical);
            signal += channel.Detection * prior * densities[c];
            usualShift += prior / densities.Length;
        }

        // Half of the noise lies anywhere along the strip; half lies where signals do, as wiggles and bleed-through.
        var clutter =
            (
                list.NoisePerStrip
                * ((1 / list.Span) + usualShift)
                / 2
                * Numbers.Student2D(distance / (NoiseSpread * NoiseSpread), area * NoiseSpread * NoiseSpread)
            ) + (position * list.Bystanders.Sum(atom => atom.Probability * atom.Density.At(peak.X)));
        return (
            new StripEntry(peak, densities),
            strip.Existence * signal,
            strip.Existence * clutter * list.NoiseHeight.Density(peak, strip.StrengthOrTypical)
        );
    }
}

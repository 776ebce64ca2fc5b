using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Evidence;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Weighs each peak as the signal of each nearby amide against all else that it could be: a neighbour's signal, noise
/// in a strip, or stray noise. Neighbours enter as Poisson intensities, so overlapped amides keep all their choices.
/// </summary>
internal static class PeakEvidence
{
    /// <summary>Sets the <see cref="Strip.Entries"/> of every strip.</summary>
    public static void Weigh(IReadOnlyList<Strip> strips, PeakIndex index, int peakCount, CarbonOffset offset)
    {
        var claimsByStrip = new List<List<Claim>>();
        var totalIntensity = new double[peakCount];
        foreach (var strip in strips)
        {
            var claims = index.Near(strip.Amide).Select(peak => ClaimOn(peak, strip, offset)).ToList();
            claimsByStrip.Add(claims);
            foreach (var claim in claims)
            {
                totalIntensity[claim.Peak.Index] += claim.Signal + claim.Clutter;
            }
        }

        for (var s = 0; s < strips.Count; s++)
        {
            strips[s].Entries = claimsByStrip[s].ConvertAll(claim => ToEntry(claim, totalIntensity[claim.Peak.Index]));
        }
    }

    private static Claim ClaimOn(StripPeak peak, Strip strip, CarbonOffset offset)
    {
        var list = peak.List;
        var distance = peak.Distance(strip.Amide);
        var positionDensity = Numbers.Student2D(distance, list.H.Scatter * list.N.Scatter);
        var densities = new double[list.Channels.Length];
        double signal = 0;
        double meanPrior = 0;
        for (var c = 0; c < densities.Length; c++)
        {
            var channel = list.Channels[c];
            var prior = channel.PriorAt(peak, offset);
            densities[c] = positionDensity * channel.HeightAt(peak.X, offset).Density(peak, strip.StrengthOrTypical);
            signal += channel.Detection * prior * densities[c];
            meanPrior += prior / densities.Length;
        }

        var bystanders = positionDensity * list.OtherPathways.Sum(atom => atom.Probability * atom.Density.At(peak.X));
        var clutter = NoiseIntensity(list, distance, meanPrior) + bystanders;
        var clutterHeightDensity = list.Noise.Density(peak, strip.StrengthOrTypical);
        return new Claim(peak, densities, strip.Existence * signal, strip.Existence * clutter * clutterHeightDensity);
    }

    private static double NoiseIntensity(StripList list, double distance, double meanPrior)
    {
        const double Spread = Tuning.NoiseSpread;

        // Half of the noise lies anywhere along the strip; half lies where signals do, as wiggles and bleed-through.
        var alongStrip = list.NoisePerStrip * ((1 / list.Span) + meanPrior) / 2;
        var area = list.H.Scatter * list.N.Scatter * Spread * Spread;
        return alongStrip * Numbers.Student2D(distance / (Spread * Spread), area);
    }

    /// <summary>Turns the claim's densities, in place, into ratios against every other origin of the peak.</summary>
    private static StripEntry ToEntry(Claim claim, double totalIntensity)
    {
        var list = claim.Peak.List;
        var stray = list.StrayNoise / Tuning.AmideArea / list.Span * list.Noise.Density(claim.Peak, 0);
        var otherOrigins = Math.Max(claim.Clutter, totalIntensity - claim.Signal) + stray;
        var ratios = claim.Densities;
        for (var c = 0; c < ratios.Length; c++)
        {
            ratios[c] /= otherOrigins;
        }

        return new StripEntry(claim.Peak, ratios);
    }

    /// <summary>How well one strip accounts for one peak.</summary>
    /// <param name="Densities">For each channel, the density of the peak's amide position and height.</param>
    /// <param name="Signal">The Poisson intensity of the strip's linking signals at the peak.</param>
    /// <param name="Clutter">The same for its noise and bystanders.</param>
    private readonly record struct Claim(StripPeak Peak, double[] Densities, double Signal, double Clutter);
}

using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A reading of a strip with the probability that it is a residue's.</summary>
internal readonly record struct WeightedReading(Strip Strip, Reading Reading, double Weight);

/// <summary>Learns each list's scatter, detection rates, heights, signs and noise from the data.</summary>
internal static class ListEstimation
{
    /// <summary>How many amides' worth of evidence the usual values count for.</summary>
    private const double GuessWeight = 5;
    private const double UsualHeightScale = 0.4;
    private const double LeastHeightScale = 0.25;
    private const double RarestSign = 0.01;

    /// <summary>First guesses, from nothing but the positions and heights.</summary>
    /// <param name="strips">The peaks of each strip.</param>
    public static void Guess(StripList list, IReadOnlyCollection<List<StripPeak>> strips, CarbonOffset offset)
    {
        var tops = strips
            .Select(peaks => peaks.Where(peak => peak.List == list && peak.Sign != 0).ToList())
            .Where(peaks => peaks.Count > 0);
        list.TypicalTop = Numbers.Median(tops.Select(peaks => peaks.Max(peak => peak.LogHeight)), 0);
        list.NoiseHeight = new HeightDensity(
            list.TypicalTop - 1.3,
            1,
            PositiveShare(list.Peaks.Select(peak => (peak, 1.0)), 0.5)
        );
        if (list.X is null)
        {
            return;
        }

        var perStrip = list.Peaks.Count / Math.Max(1, 0.85 * strips.Count);
        var expected = list.Source.Experiment.Pathways.Sum(pathway => pathway.Probability);
        list.NoisePerStrip = Math.Max(0.3, perStrip - expected);
        foreach (var channel in list.Channels)
        {
            // Where only this atom can lie, the peaks tell its sign, whatever the spectrometer's convention.
            double Purity(StripPeak peak) =>
                list.Channels.Where(other => other.Atom == channel.Atom)
                    .Sum(other => other.Detection * other.PriorAt(peak, offset))
                / (1e-6 + list.Channels.Sum(other => other.Detection * other.PriorAt(peak, offset)));
            var positive = PositiveShare(
                list.Peaks.Where(peak => Purity(peak) > 0.8 && !channel.LooksLikeGlycine(peak.X, offset))
                    .Select(peak => (peak, 1.0)),
                0.5
            );
            var relative =
                Math.Abs(channel.Pathway.Height) / list.Channels.Max(other => Math.Abs(other.Pathway.Height));
            channel.Height = new HeightDensity(list.TypicalTop + Math.Log(relative), 0.5, positive);
            channel.GlycineHeight = channel.Height with { PositiveShare = (positive + 0.5) / 2 };
        }

        foreach (var channel in list.Channels)
        {
            channel.Detection = Numbers.Clamp(
                channel.Pathway.Probability * Math.Min(1, 1.1 * perStrip / expected),
                0.02,
                0.98
            );
        }
    }

    /// <param name="explained">For each peak, the probability that some root accounts for it.</param>
    public static void Learn(
        StripList list,
        IReadOnlyList<WeightedReading> readings,
        IReadOnlyList<Strip> strips,
        double[] explained,
        CarbonOffset offset
    )
    {
        var uses = readings
            .SelectMany(item =>
                item.Reading.Peaks.Where(use => use.Peak.List == list)
                    .Select(use => (item.Strip, Use: use, item.Weight))
            )
            .GroupBy(item => (item.Strip, item.Use), item => item.Weight)
            .Select(same => (same.Key.Strip, same.Key.Use, Weight: same.Sum()))
            .ToList();
        var members = list.X is null
            ?
            [
                .. readings
                    .Where(item => item.Strip.Anchor?.List == list)
                    .GroupBy(item => item.Strip)
                    .Select(same => (Strip: same.Key, Peak: same.Key.Anchor!, Weight: same.Sum(item => item.Weight))),
            ]
            : uses.Where(item => !item.Use.Hidden).Select(item => (item.Strip, item.Use.Peak, item.Weight)).ToList();
        LearnScatter(list.H, members.Select(item => (item.Peak.GapH(item.Strip.Amide), item.Weight)));
        LearnScatter(list.N, members.Select(item => (item.Peak.GapN(item.Strip.Amide), item.Weight)));

        foreach (var channel in list.Channels)
        {
            var seen = uses.Where(item => item.Use.Channel == channel).ToList();
            var chances = readings.Where(item =>
                channel.Atom != LinkAtom.CB
                || !Channel.IsGlycine(channel.IsPrevious ? item.Reading.Previous : item.Reading.Own, offset)
            );
            channel.Detection = Numbers.Clamp(
                (seen.Sum(item => item.Weight) + (GuessWeight * channel.Pathway.Probability))
                    / (chances.Sum(item => item.Weight) + GuessWeight),
                0.02,
                0.98
            );

            var byKind = seen.Where(item => !item.Use.Hidden)
                .ToLookup(
                    item => channel.LooksLikeGlycine(item.Use.Peak.X, offset),
                    item => (item.Strip, item.Use.Peak, item.Weight)
                );
            channel.Height = FitHeights([.. byKind[false]], channel.Height with { Scale = UsualHeightScale });
            channel.GlycineHeight = FitHeights(
                [.. byKind[true]],
                channel.Height with
                {
                    Scale = 1.5 * channel.Height.Scale,
                    PositiveShare = (channel.Height.PositiveShare + 0.5) / 2,
                }
            );
        }

        if (list.X is not null)
        {
            LearnNoise(list, strips, explained);
        }
    }

    private static void LearnScatter(StripAxis axis, IEnumerable<(double Gap, double Weight)> gaps)
    {
        // The centres are fitted to these same peaks, which hides some of the scatter.
        const double Unfitting = 1.2;
        axis.Scatter = Unfitting * Numbers.FitStudent([.. gaps], (0, axis.UsualScatter), GuessWeight).Scale;
    }

    private static void LearnNoise(StripList list, IReadOnlyList<Strip> strips, double[] explained)
    {
        var noise = strips
            .SelectMany(strip =>
                strip.Entries.Where(entry => entry.Peak.List == list).Select(entry => (Strip: strip, entry.Peak))
            )
            .GroupBy(item => item.Peak, item => item.Strip)
            .Select(near =>
                (
                    Strip: near.Best(strip => -near.Key.Distance(strip.Amide))!,
                    Peak: near.Key,
                    Weight: Math.Max(0, 1 - explained[near.Key.Index])
                )
            )
            .ToList();
        var perStrip = (noise.Sum(item => item.Weight) + 2) / Math.Max(1, strips.Sum(strip => strip.Existence));
        list.NoisePerStrip = Math.Max(
            Math.Max(0.05, 0.2 * perStrip),
            perStrip - list.Bystanders.Sum(atom => atom.Probability)
        );
        list.StrayNoise = 2 + list.Peaks.Count - noise.Count;
        var fit = FitHeights(noise, list.NoiseHeight with { Centre = list.TypicalTop - 1, Scale = 1 });
        list.NoiseHeight = fit with
        {
            Scale = Math.Max(0.5, fit.Scale),
            PositiveShare = Numbers.Clamp(fit.PositiveShare, 0.05, 0.95),
        };
    }

    private static HeightDensity FitHeights(
        List<(Strip Strip, StripPeak Peak, double Weight)> peaks,
        HeightDensity guess
    )
    {
        var (centre, scale) = Numbers.FitStudent(
            [
                .. peaks
                    .Where(item => item.Peak.Sign != 0)
                    .Select(item => (item.Peak.LogHeight - item.Strip.StrengthOrTypical, item.Weight)),
            ],
            (guess.Centre, guess.Scale),
            GuessWeight
        );
        return new HeightDensity(
            centre,
            Math.Max(LeastHeightScale, scale),
            PositiveShare(peaks.Select(item => (item.Peak, item.Weight)), guess.PositiveShare)
        );
    }

    private static double PositiveShare(IEnumerable<(StripPeak Peak, double Weight)> peaks, double guess)
    {
        var signed = peaks.Where(item => item.Peak.Sign != 0).ToList();
        var share =
            (signed.Where(item => item.Peak.Sign > 0).Sum(item => item.Weight) + (2 * guess))
            / (signed.Sum(item => item.Weight) + 2);
        return Numbers.Clamp(share, RarestSign, 1 - RarestSign);
    }
}

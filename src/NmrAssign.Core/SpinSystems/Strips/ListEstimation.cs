using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Estimation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A reading of a strip with the probability that it is a residue's.</summary>
internal readonly record struct WeightedReading(Strip Strip, Reading Reading, double Weight);

/// <summary>Learns each list's scatter, detection rates, heights, signs and noise from the strips' readings.</summary>
internal static class ListEstimation
{
    /// <param name="explained">For each peak, the probability that some root accounts for it.</param>
    public static void Learn(
        StripList list,
        IReadOnlyList<WeightedReading> readings,
        IReadOnlyList<Strip> strips,
        double[] explained,
        CarbonOffset offset
    )
    {
        if (list.X is null)
        {
            LearnScatter(list, Anchors(list, readings));
            return;
        }

        var uses = Uses(list, readings);
        LearnScatter(list, VisiblePeaks(uses));
        foreach (var channel in list.Channels)
        {
            var seen = uses.FindAll(item => item.Use.Channel == channel);
            LearnHeights(channel, VisiblePeaks(seen), offset);
        }

        DetectionFit.Learn(list, readings, offset);
        LearnNoise(list, strips, explained);
    }

    private static List<WeightedPeak> Anchors(StripList list, IReadOnlyList<WeightedReading> readings)
    {
        var weightsByStrip = readings
            .Where(item => item.Strip.Anchor?.List == list)
            .GroupBy(item => item.Strip, item => item.Weight);
        return [.. weightsByStrip.Select(weights => new WeightedPeak(weights.Key, weights.Key.Anchor!, weights.Sum()))];
    }

    /// <summary>Each use that a strip makes of a peak of the list, with the summed weight of its readings.</summary>
    private static List<WeightedUse> Uses(StripList list, IReadOnlyList<WeightedReading> readings)
    {
        var uses = new List<WeightedUse>();
        foreach (var (strip, reading, weight) in readings)
        {
            var ofList = reading.Peaks.Where(use => use.Peak.List == list);
            uses.AddRange(ofList.Select(use => new WeightedUse(strip, use, weight)));
        }

        var weightsByUse = uses.GroupBy(item => (item.Strip, item.Use), item => item.Weight);
        return [.. weightsByUse.Select(weights => new WeightedUse(weights.Key.Strip, weights.Key.Use, weights.Sum()))];
    }

    private static List<WeightedPeak> VisiblePeaks(List<WeightedUse> uses)
    {
        var visible = uses.Where(item => !item.Use.Hidden);
        return [.. visible.Select(item => new WeightedPeak(item.Strip, item.Use.Peak, item.Weight))];
    }

    private static void LearnScatter(StripList list, List<WeightedPeak> peaks)
    {
        list.H.Scatter = FitScatter(list.H, peaks.Select(item => (item.Peak.GapH(item.Strip.Amide), item.Weight)));
        list.N.Scatter = FitScatter(list.N, peaks.Select(item => (item.Peak.GapN(item.Strip.Amide), item.Weight)));
    }

    private static double FitScatter(StripAxis axis, IEnumerable<(double Gap, double Weight)> gaps) =>
        Tuning.ScatterInflation * Numbers.FitStudent([.. gaps], (0, axis.UsualScatter), Tuning.GuessWeight).Scale;

    private static void LearnHeights(Channel channel, List<WeightedPeak> peaks, CarbonOffset offset)
    {
        var others = peaks.FindAll(item => !channel.LooksLikeGlycine(item.Peak.X, offset));
        channel.Height = HeightDensity.Fit(others, channel.Height with { Scale = Tuning.UsualHeightScale });

        var glycines = peaks.FindAll(item => channel.LooksLikeGlycine(item.Peak.X, offset));
        var widened = channel.Height with { Scale = Tuning.GlycineHeightScaleFactor * channel.Height.Scale };
        channel.GlycineHeight = HeightDensity.Fit(glycines, widened.WithDoubtfulSign());
    }

    private static void LearnNoise(StripList list, IReadOnlyList<Strip> strips, double[] explained)
    {
        var noise = NoiseInStrips(list, strips, explained);
        var stripCount = Math.Max(1, strips.Sum(strip => strip.Existence));
        var unexplainedPerStrip = (noise.Sum(item => item.Weight) + Tuning.NoisePseudocount) / stripCount;
        var bystandersPerStrip = list.OtherPathways.Sum(atom => atom.Probability);
        var leastPerStrip = Math.Max(Tuning.LeastNoisePerStrip, Tuning.LeastNoiseShare * unexplainedPerStrip);
        list.NoisePerStrip = Math.Max(leastPerStrip, unexplainedPerStrip - bystandersPerStrip);
        list.StrayNoise = Tuning.NoisePseudocount + list.Peaks.Count - noise.Count;
        list.Noise = list.Noise.Refit(list, noise);
    }

    /// <summary>Each peak that lies in a strip, at the nearest one, with the probability that it is noise.</summary>
    private static List<WeightedPeak> NoiseInStrips(StripList list, IReadOnlyList<Strip> strips, double[] explained)
    {
        var stripsByPeak = strips
            .SelectMany(strip => strip.EntriesOf(list).Select(entry => (entry.Peak, Strip: strip)))
            .GroupBy(pair => pair.Peak, pair => pair.Strip);
        var noise = new List<WeightedPeak>();
        foreach (var nearStrips in stripsByPeak)
        {
            var peak = nearStrips.Key;
            noise.Add(new WeightedPeak(peak.NearestOf(nearStrips), peak, Math.Max(0, 1 - explained[peak.Index])));
        }

        return noise;
    }

    private readonly record struct WeightedUse(Strip Strip, PeakUse Use, double Weight);
}

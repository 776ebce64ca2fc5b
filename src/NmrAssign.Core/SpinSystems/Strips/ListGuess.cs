using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Estimation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>First guesses at a list's heights, signs, noise and detection rates, before any strip is read.</summary>
internal static class ListGuess
{
    /// <summary>Keeps the purity finite where no atom can lie.</summary>
    private const double DensityFloor = 1e-6;

    /// <param name="strips">The peaks of each strip, from all lists.</param>
    public static void Make(StripList list, IReadOnlyCollection<List<StripPeak>> strips, CarbonOffset offset)
    {
        list.TypicalTop = TypicalTop(list, strips);
        list.Noise = NoiseHeights.Guess(list, PositiveShare(list.Peaks));
        if (list.X is null)
        {
            return;
        }

        foreach (var channel in list.Channels)
        {
            channel.Height = GuessHeight(channel, offset);
            channel.GlycineHeight = channel.Height.WithDoubtfulSign();
        }

        var peaksPerStrip = list.Peaks.Count / Math.Max(1, Tuning.ResidueShare * strips.Count);
        var expectedPerStrip = list.Source.Experiment.Pathways.Sum(pathway => pathway.Probability);
        list.NoisePerStrip = Math.Max(GroupingTuning.Lists.NoisePerStrip, peaksPerStrip - expectedPerStrip);

        var completeness = Math.Min(1, Tuning.PeakCountAllowance * peaksPerStrip / expectedPerStrip);
        foreach (var channel in list.Channels)
        {
            var rate = channel.Pathway.Probability * completeness;
            channel.Detection = Numbers.Clamp(rate, Tuning.LeastDetection, Tuning.MostDetection);
        }
    }

    private static double TypicalTop(StripList list, IEnumerable<List<StripPeak>> strips)
    {
        var tops = strips
            .Select(peaks => peaks.FindAll(peak => peak.List == list && peak.HasHeight))
            .Where(peaks => peaks.Count > 0)
            .Select(peaks => peaks.Max(peak => peak.LogHeight));
        return Numbers.Median(tops, 0);
    }

    private static HeightDensity GuessHeight(Channel channel, CarbonOffset offset)
    {
        var list = channel.List;
        var tallest = list.Channels.Max(other => Math.Abs(other.Pathway.Height));
        var centre = list.TypicalTop + Math.Log(Math.Abs(channel.Pathway.Height) / tallest);

        // Where only this atom can lie, the peaks tell its sign, whatever the spectrometer's convention.
        var unambiguous = list.Peaks.Where(peak =>
            Purity(peak, channel.Atom, offset) > Tuning.LeastPurity && !channel.LooksLikeGlycine(peak.X, offset)
        );
        return new HeightDensity(centre, Tuning.FirstHeightScale, PositiveShare(unambiguous));
    }

    /// <summary>The probability, from its shift alone, that a signal shows this atom rather than another.</summary>
    private static double Purity(StripPeak peak, int atom, CarbonOffset offset)
    {
        double Intensity(Channel channel) => channel.Detection * channel.PriorAt(peak, offset);

        var channels = peak.List.Channels;
        var ofAtom = channels.Where(channel => channel.Atom == atom).Sum(Intensity);
        return ofAtom / (DensityFloor + channels.Sum(Intensity));
    }

    private static double PositiveShare(IEnumerable<StripPeak> peaks) =>
        HeightDensity.FitPositiveShare(peaks.Select(peak => (peak, Weight: 1.0)), HeightDensity.EitherSign);
}

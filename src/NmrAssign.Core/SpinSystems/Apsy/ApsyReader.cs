using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Finds the likeliest ways to add the open peaks near an amide to its core, by beam search.</summary>
internal sealed class ApsyReader(IReadOnlyList<PeakList> lists, IReadOnlyList<ApsyPeak> openPeaks)
{
    private const int MostOpenPeaks = 12;
    private const int MostReadings = 12;
    private const int BeamWidth = 2 * MostReadings;

    /// <summary>The odds that a peak exactly at an amide is its own, not a neighbour's or an artefact.</summary>
    private const double OwnPeakOdds = 30;

    /// <summary>The picking error, in windows.</summary>
    private const double Scatter = 0.2;

    /// <summary>The squared distance, in windows, at which those odds have fallen to a quarter.</summary>
    private const double FalloffSeparation = 6 * Scatter * Scatter;
    private const double LogHeightSpread = 0.6;
    private const double LeastHeightFactor = 0.1;

    private readonly Dictionary<Spectrum, double> unitHeights = lists.ToDictionary(list => list.Spectrum, UnitHeight);

    /// <summary>Likeliest first. A weight is the odds of a reading against the core alone.</summary>
    public List<(ApsyReading Reading, double Weight)> Read(Amide amide, ApsyReading core)
    {
        var nearestPeaks = openPeaks
            .Where(peak => peak.IsAt(amide))
            .OrderBy(peak => ApsyPeak.Separation(amide, peak.Amide))
            .Take(MostOpenPeaks);
        List<(ApsyReading Reading, double Weight)> beam = [(core, 1)];
        foreach (var peak in nearestPeaks)
        {
            var options = beam.ToList();
            foreach (var (reading, weight) in beam)
            {
                foreach (var pathway in peak.Pathways.Where(pathway => reading.Accepts(peak, pathway)))
                {
                    options.Add((reading.With(peak, pathway), weight * Odds(amide, peak, pathway)));
                }
            }

            beam = [.. options.OrderByDescending(option => option.Weight).Take(BeamWidth)];
        }

        return [.. beam.Where(option => option.Reading.Uses.Count > 0).Take(MostReadings)];
    }

    /// <summary>The height that a list typically gives to a pathway whose relative height is 1.</summary>
    private static double UnitHeight(PeakList list)
    {
        var medianHeight = Numbers.Median(list.Peaks.Select(peak => Math.Abs(peak.Height ?? 0)), 0);
        var meanLogHeight = list.Experiment.Pathways.Average(pathway => Math.Log(Math.Abs(pathway.Height)));
        return medianHeight / Math.Exp(meanLogHeight);
    }

    /// <summary>The odds that a peak is this pathway's signal at this amide.</summary>
    private double Odds(Amide amide, ApsyPeak peak, Pathway pathway)
    {
        var falloff = Numbers.Square(1 + (ApsyPeak.Separation(amide, peak.Amide) / FalloffSeparation));
        return OwnPeakOdds * pathway.Probability * HeightFactor(peak.Source, pathway) / falloff;
    }

    /// <summary>How well a peak's height suits a pathway; 1 where the peak or its list has no heights.</summary>
    private double HeightFactor(Peak peak, Pathway pathway)
    {
        var expected = pathway.Height * unitHeights[peak.Spectrum];
        var ratio = Math.Abs((peak.Height ?? 0) / expected);
        var isMeasured = ratio is > 0 and < double.PositiveInfinity;
        return isMeasured ? LeastHeightFactor + Math.Exp(-Numbers.Square(Math.Log(ratio) / LogHeightSpread) / 2) : 1;
    }
}

using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Estimation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// The heights of a list's false peaks: a mixture of artefacts, which scale with their strip's signals, and of thermal
/// noise, which lies just above the picking threshold in every strip.
/// </summary>
internal sealed record NoiseHeights(HeightDensity Artefacts, HeightDensity Floor, double FloorShare)
{
    private const double EvenShare = 0.5;

    private static readonly HeightDensity Broad = new(
        0,
        GroupingTuning.Lists.NoiseHeightScale,
        HeightDensity.EitherSign
    );

    public static NoiseHeights Unknown { get; } = new(Broad, Broad, EvenShare);

    public static NoiseHeights Guess(StripList list, double positiveShare)
    {
        var artefacts = Broad with
        {
            Centre = list.TypicalTop - Tuning.FirstNoiseBelowTop,
            PositiveShare = positiveShare,
        };
        return new NoiseHeights(artefacts, UsualFloor(list, positiveShare), EvenShare);
    }

    public double Density(StripPeak peak, double strength) =>
        AsFloor(peak) + ((1 - FloorShare) * Artefacts.Density(peak, strength));

    /// <summary>One step of expectation maximisation.</summary>
    /// <param name="noise">Each peak with the probability that it is false.</param>
    public NoiseHeights Refit(StripList list, List<WeightedPeak> noise)
    {
        double FloorPart(WeightedPeak item) => AsFloor(item.Peak) / Density(item.Peak, item.Strip.StrengthOrTypical);

        var floorPeaks = noise.ConvertAll(item => item with { Weight = item.Weight * FloorPart(item) });
        var artefactPeaks = noise.ConvertAll(item => item with { Weight = item.Weight * (1 - FloorPart(item)) });
        var floor = HeightDensity.Fit(floorPeaks, UsualFloor(list, Floor.PositiveShare), isRelative: false);
        var usualArtefacts = Artefacts with
        {
            Centre = list.TypicalTop - Tuning.UsualNoiseBelowTop,
            Scale = Broad.Scale,
        };
        var artefacts = HeightDensity.Fit(artefactPeaks, usualArtefacts);
        artefacts = artefacts with { Scale = Math.Max(Tuning.LeastNoiseHeightScale, artefacts.Scale) };

        var floorCount = floorPeaks.Sum(item => item.Weight) + (EvenShare * Tuning.GuessWeight);
        var floorShare = floorCount / (noise.Sum(item => item.Weight) + Tuning.GuessWeight);
        return new NoiseHeights(WithBothSigns(artefacts), WithBothSigns(floor), floorShare);
    }

    private static HeightDensity UsualFloor(StripList list, double positiveShare)
    {
        var heights = list.Peaks.Where(peak => peak.HasHeight).Select(peak => peak.LogHeight).OrderBy(h => h).ToList();
        var centre = heights.ElementAtOrDefault((int)(Tuning.FloorQuantile * heights.Count));
        return new HeightDensity(centre, Tuning.UsualHeightScale, positiveShare);
    }

    private static HeightDensity WithBothSigns(HeightDensity heights)
    {
        var share = Numbers.Clamp(heights.PositiveShare, Tuning.LeastPositiveNoiseShare, Tuning.MostPositiveNoiseShare);
        return heights with { PositiveShare = share };
    }

    private double AsFloor(StripPeak peak) => FloorShare * Floor.Density(peak, strength: 0);
}

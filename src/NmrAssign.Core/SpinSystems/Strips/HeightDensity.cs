using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Estimation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A peak with the probability that it is of some kind in a strip.</summary>
internal readonly record struct WeightedPeak(Strip Strip, StripPeak Peak, double Weight);

/// <summary>
/// The Student-t density of the log heights of a kind of peak, relative to the strength of its amide, and how often
/// such a peak is positive.
/// </summary>
internal sealed record HeightDensity(double Centre, double Scale, double PositiveShare)
{
    /// <summary>The positive share when nothing is known of the sign.</summary>
    public const double EitherSign = 0.5;

    /// <param name="isRelative">False for heights that do not follow the strength of their amide.</param>
    public static HeightDensity Fit(IReadOnlyList<WeightedPeak> peaks, HeightDensity guess, bool isRelative = true)
    {
        var relativeHeights = peaks
            .Where(item => item.Peak.HasHeight)
            .Select(item => (item.Peak.LogHeight - (isRelative ? item.Strip.StrengthOrTypical : 0), item.Weight));
        var (centre, scale) = Numbers.FitStudent([.. relativeHeights], (guess.Centre, guess.Scale), Tuning.GuessWeight);
        var positiveShare = FitPositiveShare(peaks.Select(item => (item.Peak, item.Weight)), guess.PositiveShare);
        return new HeightDensity(centre, Math.Max(Tuning.LeastHeightScale, scale), positiveShare);
    }

    public static double FitPositiveShare(IEnumerable<(StripPeak Peak, double Weight)> peaks, double guess)
    {
        var measured = peaks.Where(item => item.Peak.HasHeight).ToList();
        var positive = measured.Where(item => item.Peak.Sign > 0).Sum(item => item.Weight);
        var total = measured.Sum(item => item.Weight);
        var share = (positive + (Tuning.SignGuessWeight * guess)) / (total + Tuning.SignGuessWeight);
        return Numbers.Clamp(share, Tuning.RarestSign, 1 - Tuning.RarestSign);
    }

    /// <summary>1 for a peak without a height.</summary>
    public double Density(StripPeak peak, double strength)
    {
        if (!peak.HasHeight)
        {
            return 1;
        }

        var signShare = peak.Sign > 0 ? PositiveShare : 1 - PositiveShare;
        return signShare * Numbers.Student(peak.LogHeight - Centre - strength, Scale);
    }

    /// <summary>The same heights, with the positive share moved halfway to even odds.</summary>
    public HeightDensity WithDoubtfulSign() => this with { PositiveShare = (PositiveShare + EitherSign) / 2 };
}

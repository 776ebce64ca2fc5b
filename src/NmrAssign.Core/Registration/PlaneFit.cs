using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>What to add to an axis, and the scale of the picking error that is left, both in ppm.</summary>
internal readonly record struct AxisShift(double Offset, double? Scatter = null);

/// <summary>The move that lays a list's plane on reference points.</summary>
internal sealed record PlaneFit(AxisShift Proton, AxisShift Heavy)
{
    // The picking errors of an ordinary list, in ppm.
    public const double UsualProtonScatter = 0.006;
    public const double UsualHeavyScatter = 0.06;

    /// <summary>How many peaks' worth of evidence a usual scatter counts for.</summary>
    public const double GuessWeight = 5;

    /// <summary>Of the points that could have a counterpart.</summary>
    private const double LeastMatchedShare = 0.25;

    /// <summary>So few points match by chance at some offset.</summary>
    private const int ChanceMatches = 5;

    /// <summary>Cross-correlation, then a robust fit to the matched pairs. Null if too few match.</summary>
    public static PlaneFit? Of(Plane plane, IReadOnlyList<Amide> reference)
    {
        var rough = PlaneVote.Offset(plane, reference);
        var gaps = NearestGaps(plane.Moved(rough.H, rough.N), reference);
        if (gaps.Count < LeastMatchedShare * Math.Min(plane.Points.Count, reference.Count * plane.PointsPerGroup))
        {
            return null;
        }

        if (gaps.Count <= ChanceMatches)
        {
            return new PlaneFit(default, default);
        }

        return new PlaneFit(
            Refine(rough.H, [.. gaps.Select(gap => gap.H)], UsualProtonScatter),
            Refine(rough.N, [.. gaps.Select(gap => gap.N)], UsualHeavyScatter)
        );
    }

    private static List<(double H, double N)> NearestGaps(Plane plane, IReadOnlyList<Amide> reference)
    {
        static double Distance((double H, double N) gap) =>
            Numbers.Square(gap.H / UsualProtonScatter) + Numbers.Square(gap.N / UsualHeavyScatter);

        var gaps = new List<(double H, double N)>();
        foreach (var point in plane.Points)
        {
            var matches = reference.Select(other => plane.Gap(point, other)).Where(Plane.IsMatch).ToList();
            if (matches.Count > 0)
            {
                gaps.Add(matches.OrderBy(Distance).First());
            }
        }

        return gaps;
    }

    private static AxisShift Refine(double roughOffset, List<double> gaps, double usualScatter)
    {
        var guess = (Numbers.Median(gaps, 0), usualScatter);
        var (centre, scale) = Numbers.FitStudent([.. gaps.Select(gap => (gap, 1.0))], guess, GuessWeight);
        return new AxisShift(roughOffset - centre, scale);
    }
}

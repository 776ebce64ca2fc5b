using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Lobes;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Finds the sinc wiggles that a truncated indirect dimension puts on both sides of a strong peak. Their spacing
/// follows from the acquisition time, so it is the same throughout a list, which tells them from chance.
/// </summary>
internal static class SideLobes
{
    public static HashSet<StripPeak> In(StripList list)
    {
        if (list.X is not { } axis)
        {
            return [];
        }

        var pairs = Enumerable.Range(0, list.Peaks.Count).SelectMany(k => FlankingPairs(list, k)).ToList();
        double[] spacings = [.. pairs.Select(pair => pair.Spacing).OrderBy(spacing => spacing)];
        var tolerance = Tuning.ToleranceInScatters * axis.UsualScatter;
        int Alike(Pair pair) =>
            spacings.LowerBound(pair.Spacing + tolerance) - spacings.LowerBound(pair.Spacing - tolerance);

        var typical = pairs.Best(pair => Alike(pair));
        if (typical is null || Alike(typical) < Math.Max(Tuning.LeastPairs, Tuning.LeastShareAlike * pairs.Count))
        {
            return [];
        }

        var lobes = pairs.Where(pair => Math.Abs(pair.Spacing - typical.Spacing) < tolerance);
        return [.. lobes.SelectMany(pair => new[] { pair.Below, pair.Above })];
    }

    /// <summary>The pairs of weak peaks that lie equally far on either side of a peak.</summary>
    private static IEnumerable<Pair> FlankingPairs(StripList list, int index)
    {
        var centre = list.Peaks[index];
        var scatter = list.X!.UsualScatter;
        var satellites = SameStrip(list, index).Where(peak => IsWeakBeside(peak, centre, scatter)).ToList();
        foreach (var below in satellites.Where(peak => peak.X < centre.X))
        {
            var spacing = centre.X - below.X;
            var mirrored = satellites.Where(peak => peak.X > centre.X && peak.Sign == below.Sign);
            var above = mirrored.Best(peak => -Math.Abs(peak.X - centre.X - spacing));
            if (above is not null && Math.Abs(above.X - centre.X - spacing) < Tuning.ToleranceInScatters * scatter)
            {
                yield return new Pair(below, above, (above.X - below.X) / 2);
            }
        }
    }

    private static bool IsWeakBeside(StripPeak peak, StripPeak centre, double scatter)
    {
        var distance = Math.Abs(peak.X - centre.X) / scatter;
        var isTall = peak.LogHeight - centre.LogHeight > Math.Log(Tuning.MostRelativeHeight);
        return !isTall && distance is > Tuning.NearestInScatters and < Tuning.FarthestInScatters;
    }

    /// <summary>The list is sorted by H, so the peaks of one strip lie around each other.</summary>
    private static IEnumerable<StripPeak> SameStrip(StripList list, int index)
    {
        var centre = list.Peaks[index];
        var reachH = Tuning.StripWidthInScatters * list.H.UsualScatter;
        var reachN = Tuning.StripWidthInScatters * list.N.UsualScatter;
        var first = index;
        while (first > 0 && centre.H - list.Peaks[first - 1].H < reachH)
        {
            first--;
        }

        for (var k = first; k < list.Peaks.Count && list.Peaks[k].H - centre.H < reachH; k++)
        {
            if (Math.Abs(list.Peaks[k].N - centre.N) < reachN)
            {
                yield return list.Peaks[k];
            }
        }
    }

    private sealed record Pair(StripPeak Below, StripPeak Above, double Spacing);
}

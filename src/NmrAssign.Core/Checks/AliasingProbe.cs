using MathNet.Numerics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>
/// Finds 15N aliasing that was not declared: amides with the same H in two lists, and N a constant step apart.
/// Distances are in ppm.
/// </summary>
internal static class AliasingProbe
{
    /// <summary>How well one amide agrees between two lists, apart from their offset.</summary>
    private const double ToleranceH = 0.012;
    private const double ToleranceN = 0.15;

    /// <summary>The grid on which the 1H offset between two lists is searched for.</summary>
    private const double LargestOffsetH = 0.1;
    private const double OffsetStepH = ToleranceH / 3;

    /// <summary>Smaller steps are offsets, which registration removes.</summary>
    private const double NarrowestSweep = 4;
    private const int SweepDecimals = 3;

    /// <summary>A few Arg side chains fold in most spectra, and do no harm.</summary>
    private const int FewestAmides = 6;
    private const double LeastShareOfAmides = 0.05;

    /// <summary>The rate of chance pairs is measured this far to either side of a 15N gap.</summary>
    private const double BackgroundReach = 3;
    private const double SignificanceLevel = 1e-7;

    /// <summary>Null when nothing points to aliasing. Lists that have a 15N sweep width already are left out.</summary>
    public static AliasingProposal? Propose(IReadOnlyList<PeakList> lists)
    {
        var suspects = lists
            .Where(HasAmidesWithoutSweep)
            .OrderBy(list => list.Axes.Count)
            .ThenBy(list => list.Experiment.Pathways.Count)
            .ThenBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        if (suspects.Count < 2)
        {
            return null;
        }

        var sweeps = SweepsAgainst(suspects[0], suspects.Skip(1));
        if (sweeps.Count == 0)
        {
            return null;
        }

        var sweep = Numbers.Median(sweeps, 0);
        var aliased = lists.Where(list => suspects.Contains(list) && NitrogenSpan(list) <= sweep + ToleranceN);
        return new AliasingProposal(Math.Round(sweep, SweepDecimals), [.. aliased]);
    }

    /// <summary>The width of the 15N range that a list's peaks cover.</summary>
    public static double NitrogenSpan(PeakList list) =>
        list.Peaks.Max(peak => peak.N!.Value) - list.Peaks.Min(peak => peak.N!.Value);

    private static bool HasAmidesWithoutSweep(PeakList list) =>
        list.Peaks.Count > 0
        && list.Peaks[0] is { H: not null, N: not null }
        && list.Axes[list.Spectrum.NitrogenColumn].SweepWidth is null;

    /// <summary>A sweep width from each of the other lists that suggests one.</summary>
    private static List<double> SweepsAgainst(PeakList reference, IEnumerable<PeakList> others)
    {
        var referenceAmides = DistinctAmides(reference);
        var sweeps = new List<double>();
        foreach (var list in others)
        {
            if (NitrogenStep(DistinctAmides(list), referenceAmides) is not { } step)
            {
                continue;
            }

            // The sweep is the narrowest whole fraction of the step that holds the peaks. Lists that are wider than
            // the step are only mis-referenced.
            var span = Math.Min(NitrogenSpan(list), NitrogenSpan(reference));
            var windows = Math.Floor((step + ToleranceN) / Math.Max(span, NarrowestSweep));
            if (windows >= 1)
            {
                sweeps.Add(step / windows);
            }
        }

        return sweeps;
    }

    private static List<Amide> DistinctAmides(PeakList list)
    {
        var all = list.Peaks.Select(peak => new Amide(peak.H!.Value, peak.N!.Value));
        var distinct = new List<Amide>();
        foreach (var amide in all.OrderBy(amide => amide.H).ThenBy(amide => amide.N))
        {
            // Searched from the end, where the nearest in H are.
            if (distinct.FindLastIndex(other => Strip.Overlap(other, amide)) < 0)
            {
                distinct.Add(amide);
            }
        }

        return distinct;
    }

    /// <summary>The 15N distance that may be a multiple of the sweep width; null if the lists match nowhere.</summary>
    private static double? NitrogenStep(List<Amide> amides, List<Amide> reference)
    {
        var pairs = PairsNearInH(amides, reference);
        var offsetH = Numbers.ArgMax(0, LargestOffsetH, OffsetStepH, offset =>
            CommonestGap(GapsInN(pairs, offset)).Count
        );
        var fewestPairs = Math.Max(FewestAmides, LeastShareOfAmides * Math.Min(amides.Count, reference.Count));
        if (SignificantGap(GapsInN(pairs, offsetH), fewestPairs) is not { } firstGap)
        {
            return null;
        }

        // Where the windows overlap, the amides that are left lie one sweep from the others, whatever the offset.
        var secondGap = SignificantGap(GapsInN(PairsLeftOver(pairs, offsetH, firstGap), offsetH), fewestPairs);
        return Math.Abs(firstGap - (secondGap ?? 0));
    }

    /// <summary>Sorted by their gap in N.</summary>
    private static List<AmidePair> PairsNearInH(List<Amide> amides, List<Amide> reference)
    {
        var pairs = amides.SelectMany(amide => reference.Select(other => new AmidePair(amide, other)));
        return [.. pairs.Where(pair => Math.Abs(pair.GapH) < LargestOffsetH + ToleranceH).OrderBy(pair => pair.GapN)];
    }

    /// <summary>The pairs well away from a gap, both of whose amides that gap leaves unmatched.</summary>
    private static List<AmidePair> PairsLeftOver(List<AmidePair> pairs, double offsetH, double gapN)
    {
        var matched = pairs.FindAll(pair =>
            Math.Abs(pair.GapH - offsetH) < 2 * ToleranceH && Math.Abs(pair.GapN - gapN) < 2 * ToleranceN
        );
        var matchedInList = matched.Select(pair => pair.InList).ToHashSet();
        var matchedInReference = matched.Select(pair => pair.InReference).ToHashSet();
        return pairs.FindAll(pair =>
            !matchedInList.Contains(pair.InList)
            && !matchedInReference.Contains(pair.InReference)
            && Math.Abs(pair.GapN - gapN) >= NarrowestSweep
        );
    }

    private static double[] GapsInN(List<AmidePair> pairs, double offsetH) =>
        [.. pairs.Where(pair => Math.Abs(pair.GapH - offsetH) < ToleranceH).Select(pair => pair.GapN)];

    /// <summary>The commonest gap, if more pairs have it than a Poisson background would give; else null.</summary>
    private static double? SignificantGap(double[] sortedGaps, double fewestPairs)
    {
        var (gap, count) = CommonestGap(sortedGaps);
        if (count < fewestPairs)
        {
            return null;
        }

        var background = CountNear(sortedGaps, gap, BackgroundReach) - count + 1;
        var expectedByChance = background * ToleranceN / BackgroundReach;
        var poissonTail = SpecialFunctions.GammaLowerRegularized(count, expectedByChance);
        var cluster = sortedGaps.Where(other => Math.Abs(other - gap) < 2 * ToleranceN);
        return poissonTail < SignificanceLevel ? Numbers.Median(cluster, gap) : null;
    }

    private static (double Gap, int Count) CommonestGap(double[] sortedGaps)
    {
        double commonest = 0;
        var highestCount = 0;
        foreach (var gap in sortedGaps)
        {
            var count = CountNear(sortedGaps, gap, ToleranceN);
            if (count > highestCount)
            {
                commonest = gap;
                highestCount = count;
            }
        }

        return (commonest, highestCount);
    }

    private static int CountNear(double[] sorted, double centre, double reach) =>
        sorted.LowerBound(centre + reach) - sorted.LowerBound(centre - reach);

    private readonly record struct AmidePair(Amide InList, Amide InReference)
    {
        public double GapH => InList.H - InReference.H;

        public double GapN => InList.N - InReference.N;
    }
}

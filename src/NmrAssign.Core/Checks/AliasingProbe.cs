using MathNet.Numerics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>A 15N sweep width that would bring the lists together, and the lists that it is meant for.</summary>
internal sealed record AliasingProposal(double SweepWidth, IReadOnlyList<PeakList> Lists)
{
    /// <summary>The list as if it had been imported with this sweep width; any other list as it is.</summary>
    public PeakList Apply(PeakList list)
    {
        var axes = list.Axes.Select(
            (axis, column) =>
                column == list.Spectrum.NitrogenColumn
                    ? new SpectrumAxis(
                        axis.Number,
                        axis.Name,
                        axis.ExperimentAxis,
                        SweepWidth,
                        axis.Offset,
                        axis.Scatter
                    )
                    : axis
        );
        return Lists.Contains(list)
            ? PeakList.Of(
                new Spectrum(list.Name, list.Path, list.Experiment, axes),
                list.Peaks.Select(peak => peak.Row)
            )
            : list;
    }
}

/// <summary>Finds 15N aliasing that was not declared: amides with the same H in two lists, and N a constant step apart.</summary>
internal static class AliasingProbe
{
    private const double MatchH = 0.012;
    private const double MatchN = 0.15;
    private const double ReachH = 0.1;

    /// <summary>Smaller steps are offsets, which registration removes.</summary>
    private const double NarrowestSweep = 4;

    /// <summary>A few Arg side chains fold in most spectra, and do no harm.</summary>
    private const int FewestAmides = 6;
    private const double LeastShare = 0.05;
    private const double MostChance = 1e-7;

    /// <summary>Null when nothing points to aliasing. Lists that have a 15N sweep width already are left out.</summary>
    public static AliasingProposal? Propose(IReadOnlyList<PeakList> lists)
    {
        var open = lists
            .Where(list => list.Peaks.Count > 0 && list.Peaks[0] is { H: not null, N: not null })
            .Where(list => list.Axes[list.Spectrum.NitrogenColumn].SweepWidth is null)
            .OrderBy(list => list.Axes.Count)
            .ThenBy(list => list.Experiment.Pathways.Count)
            .ThenBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        if (open.Count < 2)
        {
            return null;
        }

        var reference = Amides(open[0]);
        var sweeps = open.Skip(1)
            .Select(list => Sweep(Step(Amides(list), reference), Math.Min(Span(list), Span(open[0]))))
            .OfType<double>()
            .ToList();
        if (sweeps.Count == 0)
        {
            return null;
        }

        var sweep = Numbers.Median(sweeps, 0);
        return new AliasingProposal(
            Math.Round(sweep, 3),
            [.. lists.Where(list => open.Contains(list) && Span(list) <= sweep + MatchN)]
        );
    }

    /// <summary>The width in ppm of the 15N range that a list's peaks cover.</summary>
    public static double Span(PeakList list) =>
        list.Peaks.Max(peak => peak.N!.Value) - list.Peaks.Min(peak => peak.N!.Value);

    /// <summary>The narrowest whole fraction of the step that holds the peaks. A list wider than the step is only mis-referenced.</summary>
    private static double? Sweep(double? step, double span) =>
        step is { } known && Math.Floor((known + MatchN) / Math.Max(span, NarrowestSweep)) is >= 1 and var windows
            ? known / windows
            : null;

    private static List<Amide> Amides(PeakList list)
    {
        var amides = new List<Amide>();
        foreach (
            var amide in list
                .Peaks.Select(peak => new Amide(peak.H!.Value, peak.N!.Value))
                .OrderBy(amide => amide.H)
                .ThenBy(amide => amide.N)
        )
        {
            var last = amides.FindLastIndex(other => Strip.Overlap(other, amide));
            amides.AddRange(last < 0 ? [amide] : []);
        }

        return amides;
    }

    private static double? Step(List<Amide> amides, List<Amide> reference)
    {
        var pairs = amides
            .SelectMany(mine =>
                reference
                    .Where(theirs => Math.Abs(mine.H - theirs.H) < ReachH + MatchH)
                    .Select(theirs => (Mine: mine, Theirs: theirs, H: mine.H - theirs.H, N: mine.N - theirs.N))
            )
            .OrderBy(pair => pair.N)
            .ToList();
        double[] Gaps(double h) => [.. pairs.Where(pair => Math.Abs(pair.H - h) < MatchH).Select(pair => pair.N)];

        var offsetH = Numbers.ArgMax(0, ReachH, MatchH / 3, h => Commonest(Gaps(h)).Count);
        var fewest = Math.Max(FewestAmides, LeastShare * Math.Min(amides.Count, reference.Count));
        if (Significant(Gaps(offsetH), fewest) is not { } first)
        {
            return null;
        }

        // Where the windows overlap, the amides that are left lie one sweep from the others, whatever the lists' offset.
        var matched = pairs
            .Where(pair => Math.Abs(pair.H - offsetH) < 2 * MatchH && Math.Abs(pair.N - first) < 2 * MatchN)
            .ToList();
        var (used, usedTheirs) = (
            new HashSet<Amide>(matched.Select(pair => pair.Mine)),
            new HashSet<Amide>(matched.Select(pair => pair.Theirs))
        );
        pairs.RemoveAll(pair =>
            used.Contains(pair.Mine) || usedTheirs.Contains(pair.Theirs) || Math.Abs(pair.N - first) < NarrowestSweep
        );
        return Math.Abs(first - (Significant(Gaps(offsetH), fewest) ?? 0));
    }

    private static double? Significant(double[] sortedGaps, double fewest)
    {
        const double Surroundings = 3;
        var (gap, count) = Commonest(sortedGaps);
        var chance = (Count(sortedGaps, gap, Surroundings) - count + 1) * MatchN / Surroundings;
        return count >= fewest && SpecialFunctions.GammaLowerRegularized(count, chance) < MostChance
            ? Numbers.Median(sortedGaps.Where(other => Math.Abs(other - gap) < 2 * MatchN), gap)
            : null;
    }

    private static (double Gap, int Count) Commonest(double[] sortedGaps) =>
        sortedGaps
            .Select(gap => (Gap: gap, Count: Count(sortedGaps, gap, MatchN)))
            .Aggregate((Gap: 0.0, Count: 0), (best, next) => next.Count > best.Count ? next : best);

    private static int Count(double[] sorted, double centre, double reach) =>
        sorted.LowerBound(centre + reach) - sorted.LowerBound(centre - reach);
}

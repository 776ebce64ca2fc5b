using NmrAssign.Statistics;
using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>How well a table fits an experiment, with its columns taken in one order.</summary>
/// <param name="Order">The experiment's axis in each column.</param>
/// <param name="Sweeps">The sweep width of each column in ppm, or 0 where it is not aliased.</param>
/// <param name="Score">The mean log density of a peak.</param>
/// <param name="WorstShare">The share of peaks within the expected range, on the column where it is lowest.</param>
internal sealed record AxisFit(
    Experiment Experiment,
    int[] Order,
    double[] Sweeps,
    double Score,
    double WorstShare,
    int WorstColumn
)
{
    /// <summary>The name of the axis in each column, such as "N,C,H".</summary>
    public string OrderText => string.Join(",", Order.Select(axis => Experiment.Axes[axis]));

    public string AxisName(int column) => Experiment.Axes[Order[column]];

    public char Element(int column) => AxisName(column)[0];

    /// <summary>All orders that the settings allow, best first.</summary>
    public static List<AxisFit> Rank(PeakTable table, Experiment experiment, PeakListSettings settings)
    {
        var sample = table.SampleRows(Ranges.MostSampledPeaks);

        double Sweep(int column, int axis) =>
            StatedSweep(settings, experiment, column, axis) ?? SweepInFile(table, experiment, column, axis);

        // Many orders put the same axis in the same column.
        var known = new Dictionary<(int Column, int Axis), ColumnFit>();
        ColumnFit Fit(int column, int axis) =>
            known.GetOrAdd((column, axis), _ =>
                FitColumn(sample, column, AtomsOnAxis(experiment, axis), Sweep(column, axis))
            );

        var orders = Permutations(experiment.Dimensions, []).Where(order => IsAllowed(order, experiment, settings));
        var fits = new List<AxisFit>();
        foreach (var order in orders)
        {
            var columns = Collections.Make(order.Length, column => Fit(column, order[column]));
            fits.Add(Combine(experiment, order, columns));
        }

        return [.. fits.OrderByDescending(fit => fit.Score)];
    }

    private static IEnumerable<int[]> Permutations(int size, int[] start)
    {
        if (start.Length == size)
        {
            return [start];
        }

        var unused = Enumerable.Range(0, size).Except(start);
        return unused.SelectMany(next => Permutations(size, [.. start, next]));
    }

    private static bool IsAllowed(int[] order, Experiment experiment, PeakListSettings settings)
    {
        if (settings.AxisOrder is not { } stated)
        {
            return true;
        }

        var columns = Enumerable.Range(0, order.Length);
        return columns.All(column => AxisNames.Denotes(stated[column], experiment, order[column]));
    }

    private static AxisFit Combine(Experiment experiment, int[] order, ColumnFit[] columns)
    {
        var sweeps = Array.ConvertAll(columns, column => column.Sweep);
        var score = columns.Sum(column => column.Score);
        var worstShare = columns.Min(column => column.ShareInRange);
        var worstColumn = Array.FindIndex(columns, column => column.ShareInRange == worstShare);
        return new AxisFit(experiment, order, sweeps, score, worstShare, worstColumn);
    }

    private static ColumnFit FitColumn(
        List<PeakRow> sample,
        int column,
        List<(AtomDensity Atom, double Weight)> mixture,
        double sweep
    )
    {
        var densities = sample.ConvertAll(row => Density(mixture, row.Position[column], sweep));
        var score = densities.Average(density => Math.Log(density + Ranges.StrayDensity));
        var shareInRange = densities.Count(density => density > 0) / (double)densities.Count;
        return new ColumnFit(sweep, score, shareInRange);
    }

    private static double? StatedSweep(PeakListSettings settings, Experiment experiment, int column, int axis)
    {
        foreach (var (key, width) in settings.SweepWidths ?? [])
        {
            if (AxisNames.Selects(key, experiment, column, axis))
            {
                return width;
            }
        }

        return null;
    }

    /// <summary>
    /// The file's sweep width where it is too narrow for the atom's shifts, or else 0. Unless the file singles the axis
    /// out, it must also be a heavy atom's, and its peaks must fit into one window.
    /// </summary>
    private static double SweepInFile(PeakTable table, Experiment experiment, int column, int axis)
    {
        if (table.Foldings.ElementAtOrDefault(column) is not { } folding)
        {
            return 0;
        }

        var lowest = table.Rows.Min(row => row.Position[column]);
        var highest = table.Rows.Max(row => row.Position[column]);
        var looksAliased = experiment.Axes[axis][0] != 'H' && highest - lowest <= folding.Width;
        if (!looksAliased && !folding.IsSingledOut)
        {
            return 0;
        }

        var start = (lowest + highest - folding.Width) / 2;
        var step = folding.Width / Window.Steps;
        var mixture = AtomsOnAxis(experiment, axis);
        var share = step * Enumerable.Range(0, Window.Steps).Sum(k => Density(mixture, start + (k * step), sweep: 0));
        return share < Window.AmpleShare ? folding.Width : 0;
    }

    /// <summary>The atom that each pathway shows on an axis, weighted by that pathway's share of the peaks.</summary>
    private static List<(AtomDensity Atom, double Weight)> AtomsOnAxis(Experiment experiment, int axis)
    {
        var total = experiment.Pathways.Sum(pathway => pathway.Probability);
        return experiment
            .Pathways.Select(pathway => (AtomDensity.Of(pathway.RelativeAtoms[axis].Name), pathway.Probability / total))
            .ToList();
    }

    private static double Density(List<(AtomDensity Atom, double Weight)> mixture, double position, double sweep)
    {
        var density = 0.0;
        foreach (var (atom, weight) in mixture)
        {
            // An aliased window still lies near the atom's range. Without this limit a narrow sweep would fit anything.
            if (position > atom.Low - sweep && position < atom.High + sweep)
            {
                density += weight * atom.Images(position, sweep).Sum(atom.At);
            }
        }

        return density;
    }

    private sealed record ColumnFit(double Sweep, double Score, double ShareInRange);
}

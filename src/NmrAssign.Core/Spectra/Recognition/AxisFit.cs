using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Spectra.Recognition;

/// <summary>How well a table fits an experiment when its columns are the experiment's axes <paramref name="Order"/>.</summary>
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
    private const int LargestSample = 1000;
    private const double StrayDensity = 1e-5;

    /// <summary>All orders that the settings allow, best first.</summary>
    public static List<AxisFit> Rank(PeakTable table, Experiment experiment, PeakListSettings settings)
    {
        var stride = 1 + (table.Rows.Count / LargestSample);
        var sample = table.Rows.Where((_, index) => index % stride == 0).ToList();
        var columns = new Dictionary<(int Column, int Axis), (double Score, double Share)>();
        return
        [
            .. Orders(experiment.Dimensions, [])
                .Where(order =>
                    settings.AxisOrder is not { } stated
                    || order.Select((axis, column) => Denotes(stated[column], experiment, axis)).All(fits => fits)
                )
                .Select(order =>
                {
                    var sweeps = Collections.Make(order.Length, column =>
                        SweepOf(settings, experiment, column, order[column])
                    );
                    var fits = Collections.Make(order.Length, column =>
                        columns.GetOrAdd((column, order[column]), _ =>
                            Judge(sample.Select(row => row.Position[column]), experiment, order[column], sweeps[column])
                        )
                    );
                    var worst = fits.Min(fit => fit.Share);
                    return new AxisFit(
                        experiment,
                        order,
                        sweeps,
                        fits.Sum(fit => fit.Score),
                        worst,
                        Array.FindIndex(fits, fit => fit.Share == worst)
                    );
                })
                .OrderByDescending(fit => fit.Score),
        ];
    }

    /// <summary>Whether the user's word means this axis: its name, or its nucleus where the word names no axis.</summary>
    public static bool Denotes(string word, Experiment experiment, int axis)
    {
        var name = experiment.Axes[axis];
        if (experiment.Axes.Any(other => other.Is(word)))
        {
            return name.Is(word);
        }

        return word.ToUpperInvariant() switch
        {
            "HN" => axis == experiment.AxisOf(RelativeAtom.AmideProton),
            "H" or "1H" or "H1" => name[0] == 'H',
            "C" or "13C" or "C13" or "CO" or "CA" or "CB" or "CACB" => name[0] == 'C',
            "N" or "15N" or "N15" => name[0] == 'N',
            _ => false,
        };
    }

    public static bool Selects(string key, Experiment experiment, int column, int axis) =>
        key == Text.Invariant($"{column + 1}") || Denotes(key, experiment, axis);

    private static double SweepOf(PeakListSettings settings, Experiment experiment, int column, int axis) =>
        (settings.SweepWidths ?? []).FirstOrDefault(sweep => Selects(sweep.Axis, experiment, column, axis)).Width;

    private static (double Score, double Share) Judge(
        IEnumerable<double> positions,
        Experiment experiment,
        int axis,
        double sweep
    )
    {
        var atoms = experiment
            .Pathways.Select(pathway =>
                (Density: AtomDensity.Of(pathway.RelativeAtoms[axis].Name), pathway.Probability)
            )
            .ToList();
        var total = atoms.Sum(atom => atom.Probability);

        // An aliased window still lies near the atoms' range; without this limit a narrow sweep would make any column fit.
        bool Near(AtomDensity atom, double position) => position > atom.Low - sweep && position < atom.High + sweep;
        var densities = positions
            .Select(position =>
                atoms
                    .Where(atom => Near(atom.Density, position))
                    .Sum(atom => atom.Probability / total * atom.Density.Images(position, sweep).Sum(atom.Density.At))
            )
            .ToList();
        return (
            densities.Average(density => Math.Log(density + StrayDensity)),
            densities.Count(density => density > 0) / (double)densities.Count
        );
    }

    private static IEnumerable<int[]> Orders(int size, int[] start) =>
        start.Length == size
            ? [start]
            : Enumerable.Range(0, size).Except(start).SelectMany(axis => Orders(size, [.. start, axis]));
}

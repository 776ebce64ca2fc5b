using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// A peak list indexed for look-up by any subset of its axes, which are in the experiment's order here. An aliased peak is
/// stored as one point for each shift that it may stand for.
/// </summary>
internal sealed class ObservedList
{
    private readonly Grid?[] grids;
    private readonly double[] reach;

    /// <param name="firstPeak">The number of this list's first peak among those of all lists.</param>
    /// <param name="gate">In units of the scatter, how far a peak may lie from where it is looked for.</param>
    public ObservedList(PeakList source, int firstPeak, double[] offsets, double[] scatter, double gate)
    {
        (Source, FirstPeak, Offsets, Scatter, Dimensions) = (source, firstPeak, offsets, scatter, scatter.Length);
        reach = [.. scatter.Select(value => gate * value)];
        var axes = source.Axes.OrderBy(axis => axis.ExperimentAxis).ToList();
        IEnumerable<double> Images(Peak peak, int axis)
        {
            var position = peak.Position[axes[axis].Number - 1] + offsets[axis];
            return axes[axis].SweepWidth is { } sweep
                ? source
                    .Experiment.Pathways.Select(pathway => pathway.RelativeAtoms[axis].Name)
                    .Distinct()
                    .SelectMany(atom => AtomDensity.Of(atom).Images(position, sweep))
                    .Select(shift => Math.Round(shift, 6))
                    .Distinct()
                : [position];
        }

        // Sorted, so that nothing depends on the order of the rows.
        Peaks =
        [
            .. source.Peaks.OrderBy(peak => peak.Position[axes[0].Number - 1]).ThenBy(peak => peak.Position.Sum()),
        ];
        var points = Peaks
            .SelectMany(
                (peak, index) =>
                    Enumerable
                        .Range(0, Dimensions)
                        .Aggregate<int, IEnumerable<double[]>>(
                            [
                                [],
                            ],
                            (starts, axis) =>
                                starts.SelectMany(start =>
                                    Images(peak, axis).Select(shift => (double[])[.. start, shift])
                                )
                        )
                        .Select(point => (Peak: firstPeak + index, Point: point))
            )
            .ToList();
        PeakOf = [.. points.Select(point => point.Peak)];
        Coordinates = [.. points.SelectMany(point => point.Point)];
        grids = new Grid?[1 << Dimensions];
    }

    public PeakList Source { get; }

    public Peak[] Peaks { get; }

    public int FirstPeak { get; }

    public int Dimensions { get; }

    public double[] Offsets { get; }

    public double[] Scatter { get; }

    /// <summary>For each point, its peak's number among those of all lists.</summary>
    public int[] PeakOf { get; }

    /// <summary>The points, one after another.</summary>
    public double[] Coordinates { get; }

    public double At(int point, int axis) => Coordinates[(point * Dimensions) + axis];

    public IEnumerable<double> Column(int axis) => Enumerable.Range(0, PeakOf.Length).Select(point => At(point, axis));

    /// <summary>Fills <paramref name="found"/> with the points within reach of a position on the axes in <paramref name="known"/>.</summary>
    /// <param name="distances">Gets each one's squared distance in units of the scatter.</param>
    public int Find(int known, double[] position, int[] found, double[] distances)
    {
        // Two threads may both build a grid; they build the same one.
        var grid = grids[known] ??= new Grid(this, known);
        var (coordinates, size, axes, count) = (Coordinates, Dimensions, grid.Axes, 0);
        var cell = grid.Cell(position);
        for (int k = grid.Starts[cell], end = grid.Starts[cell + 1]; k < end; k++)
        {
            var (point, distance, a) = (grid.Points[k], 0.0, 0);
            for (; a < axes.Length; a++)
            {
                var axis = axes[a];
                var gap = coordinates[(point * size) + axis] - position[axis];
                if (Math.Abs(gap) > reach[axis])
                {
                    break;
                }

                distance += gap * gap * grid.Precision[a];
            }

            if (a == axes.Length)
            {
                (found[count], distances[count]) = (point, distance);
                count++;
            }
        }

        return count;
    }

    /// <summary>Cells over up to two of the known axes. A point is entered in every cell within its reach, so a query reads one cell.</summary>
    private sealed class Grid
    {
        private const int MostCells = 400;

        private readonly (int Axis, double Low, double PerPpm, int Cells) rows;
        private readonly (int Axis, double Low, double PerPpm, int Cells) columns;

        public Grid(ObservedList list, int known)
        {
            Axes = [.. Enumerable.Range(0, list.Dimensions).Where(axis => ((known >> axis) & 1) != 0)];
            Precision = [.. Axes.Select(axis => 1 / Numbers.Square(list.Scatter[axis]))];
            var scales = Axes.Select(axis =>
                {
                    var (low, high) = (
                        list.Column(axis).DefaultIfEmpty().Min(),
                        list.Column(axis).DefaultIfEmpty().Max() + list.reach[axis]
                    );
                    var cells = (int)Numbers.Clamp((high - low) / (2 * list.reach[axis]), 1, MostCells);
                    return (Axis: axis, Low: low, PerPpm: cells / (high - low), Cells: cells);
                })
                .OrderByDescending(scale => scale.Cells)
                .Concat([(0, 0, 0, 1), (0, 0, 0, 1)])
                .ToList();
            (rows, columns) = (scales[0], scales[1]);

            IEnumerable<int> Span((int Axis, double Low, double PerPpm, int Cells) scale, int point)
            {
                var (shift, reach) = (list.At(point, scale.Axis), list.reach[scale.Axis]);
                return Enumerable.Range(
                    Index(scale, shift - reach),
                    Index(scale, shift + reach) - Index(scale, shift - reach) + 1
                );
            }

            var entries = Enumerable
                .Range(0, list.PeakOf.Length)
                .SelectMany(point =>
                    Span(rows, point)
                        .SelectMany(row =>
                            Span(columns, point).Select(column => (Cell: (row * columns.Cells) + column, Point: point))
                        )
                )
                .OrderBy(entry => entry.Cell)
                .ToList();
            Points = [.. entries.Select(entry => entry.Point)];
            Starts = new int[(rows.Cells * columns.Cells) + 1];
            entries.ForEach(entry => Starts[entry.Cell + 1]++);
            for (var cell = 1; cell < Starts.Length; cell++)
            {
                Starts[cell] += Starts[cell - 1];
            }
        }

        public int[] Axes { get; }

        public double[] Precision { get; }

        public int[] Starts { get; }

        public int[] Points { get; }

        public int Cell(double[] position) =>
            (Index(rows, position[rows.Axis]) * columns.Cells) + Index(columns, position[columns.Axis]);

        private static int Index(in (int Axis, double Low, double PerPpm, int Cells) scale, double shift)
        {
            var index = scale.Cells == 1 ? 0 : (int)((shift - scale.Low) * scale.PerPpm);
            return index < 0 ? 0
                : index >= scale.Cells ? scale.Cells - 1
                : index;
        }
    }
}

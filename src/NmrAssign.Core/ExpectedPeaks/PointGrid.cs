using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// A uniform grid over up to two axes of an <see cref="ObservedList"/>. A point is entered in every cell within its
/// reach, so a query reads one cell.
/// </summary>
internal sealed class PointGrid
{
    private const int MostCellsPerAxis = 400;

    private readonly Division rows;
    private readonly Division columns;

    /// <param name="known">The mask of the axes that queries give. The two with the most cells make the grid.</param>
    /// <param name="reach">For each axis of the list, how far in ppm a point may lie from a query.</param>
    public PointGrid(ObservedList list, int known, double[] reach)
    {
        Axes = [.. Enumerable.Range(0, list.Dimensions).Where(axis => (known & (1 << axis)) != 0)];
        Precision = Array.ConvertAll(Axes, axis => 1 / Numbers.Square(list.Scatter[axis]));
        var divisions = Axes.Select(axis => Division.Of(list, axis, reach[axis]))
            .OrderByDescending(division => division.Cells)
            .ToList();
        rows = divisions.Count > 0 ? divisions[0] : Division.OneCell;
        columns = divisions.Count > 1 ? divisions[1] : Division.OneCell;

        var entries = Entries(list, reach);
        Points = [.. entries.OrderBy(entry => entry.Cell).Select(entry => entry.Point)];
        Starts = new int[(rows.Cells * columns.Cells) + 1];
        foreach (var entry in entries)
        {
            Starts[entry.Cell + 1]++;
        }

        for (var cell = 1; cell < Starts.Length; cell++)
        {
            Starts[cell] += Starts[cell - 1];
        }
    }

    /// <summary>The axes that queries give.</summary>
    public int[] Axes { get; }

    /// <summary>For each of <see cref="Axes"/>, the inverse square of its scatter.</summary>
    public double[] Precision { get; }

    /// <summary>The points of all cells, cell after cell.</summary>
    public int[] Points { get; }

    /// <summary>For each cell, and one beyond the last, where it starts in <see cref="Points"/>.</summary>
    public int[] Starts { get; }

    public int CellOf(double[] position) =>
        (rows.IndexOf(position[rows.Axis]) * columns.Cells) + columns.IndexOf(position[columns.Axis]);

    private List<(int Cell, int Point)> Entries(ObservedList list, double[] reach)
    {
        var entries = new List<(int Cell, int Point)>();
        for (var point = 0; point < list.PeakOf.Length; point++)
        {
            var (firstRow, lastRow) = rows.Around(list.At(point, rows.Axis), reach[rows.Axis]);
            var (firstColumn, lastColumn) = columns.Around(list.At(point, columns.Axis), reach[columns.Axis]);
            for (var row = firstRow; row <= lastRow; row++)
            {
                for (var column = firstColumn; column <= lastColumn; column++)
                {
                    entries.Add(((row * columns.Cells) + column, point));
                }
            }
        }

        return entries;
    }

    /// <summary>One axis cut into cells. Shifts beyond its ends belong to the first and the last.</summary>
    private readonly record struct Division(int Axis, double Low, double CellsPerPpm, int Cells)
    {
        /// <summary>Stands in where queries give fewer than two axes.</summary>
        public static Division OneCell => new(Axis: 0, Low: 0, CellsPerPpm: 0, Cells: 1);

        public static Division Of(ObservedList list, int axis, double reach)
        {
            var (low, high) = list.Extent(axis);
            var width = high + reach - low;
            var cells = (int)Numbers.Clamp(width / (2 * reach), 1, MostCellsPerAxis);
            return new Division(axis, low, cells / width, cells);
        }

        public int IndexOf(double shift)
        {
            var index = Cells == 1 ? 0 : (int)((shift - Low) * CellsPerPpm);
            if (index < 0)
            {
                return 0;
            }

            return index < Cells ? index : Cells - 1;
        }

        public (int First, int Last) Around(double shift, double reach) =>
            (IndexOf(shift - reach), IndexOf(shift + reach));
    }
}

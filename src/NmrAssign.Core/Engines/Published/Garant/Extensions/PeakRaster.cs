using System.Runtime.CompilerServices;
using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// A raster over a 2D list that holds, for each cell, the point nearest to it. Such lists are so crowded that a search
/// through the points in range would take most of a run. Coordinates are in cells.
/// </summary>
internal sealed class PeakRaster
{
    /// <summary>In σp.</summary>
    private const float CellWidth = 1.5f;

    /// <summary>In cells. A point that lies further off says next to nothing.</summary>
    private const int Reach = 2;
    private const int MostCells = 1 << 24;

    private readonly Side rows;
    private readonly Side columns;

    /// <summary>The first stands for no point.</summary>
    private readonly Spot[] spots;

    /// <summary>Row by row, an index into <see cref="spots"/>.</summary>
    private readonly ushort[] cells;

    private PeakRaster(ObservedList list, double[] rarities, Side rows, Side columns)
    {
        this.rows = rows;
        this.columns = columns;
        var points = list.PeakOf.Select(
            (observed, point) =>
                new Spot(
                    rows.Measure(list.At(point, 0)),
                    columns.Measure(list.At(point, 1)),
                    (float)rarities[observed],
                    observed
                )
        );
        spots = [default, .. points];
        cells = new ushort[rows.Count * columns.Count];
        for (var spot = 1; spot < spots.Length; spot++)
        {
            Enter(spot);
        }
    }

    /// <summary>Null for a list of more dimensions, or one that is too large.</summary>
    /// <param name="rarities">For each observed peak, the information of an exact match.</param>
    public static PeakRaster? Of(ObservedList list, double[] rarities)
    {
        if (list.Dimensions != 2 || list.PeakOf.Length >= ushort.MaxValue)
        {
            return null;
        }

        var rows = Side.Of(list, axis: 0);
        var columns = Side.Of(list, axis: 1);
        return (long)rows.Count * columns.Count <= MostCells ? new PeakRaster(list, rarities, rows, columns) : null;
    }

    /// <summary>The term is not positive where no point is near, and for a shift that is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sighting Find(double first, double second, float probability)
    {
        var row = rows.Measure(first);
        var column = columns.Measure(second);
        if (!(row >= 0 & column >= 0 & row < rows.Count & column < columns.Count))
        {
            return default;
        }

        var index = cells[((int)row * columns.Count) + (int)column];
        ref readonly var spot = ref spots[index];
        var information = spot.Rarity - (CellWidth * CellWidth / 2 * spot.SquaredDistance(row, column));
        return new Sighting(index - 1, spot.Observed, probability * information);
    }

    private void Enter(int index)
    {
        var spot = spots[index];
        for (var row = (int)spot.Row - Reach; row <= spot.Row + Reach; row++)
        {
            for (var column = (int)spot.Column - Reach; column <= spot.Column + Reach; column++)
            {
                float FromMiddle(Spot other) => other.SquaredDistance(row + 0.5f, column + 0.5f);

                ref var cell = ref cells[(row * columns.Count) + column];
                if (cell == 0 || FromMiddle(spot) < FromMiddle(spots[cell]))
                {
                    cell = (ushort)index;
                }
            }
        }
    }

    private readonly record struct Spot(float Row, float Column, float Rarity, int Observed)
    {
        public float SquaredDistance(float row, float column) =>
            ((Row - row) * (Row - row)) + ((Column - column) * (Column - column));
    }

    private readonly record struct Side(double Start, double CellsPerPpm, int Count)
    {
        public static Side Of(ObservedList list, int axis)
        {
            var (low, high) = list.Extent(axis);
            var width = CellWidth * list.Scatter[axis];
            var margin = (Reach + 1) * width;
            var count = Math.Min(MostCells, (high - low + (2 * margin)) / width);
            return new Side(low - margin, 1 / width, (int)count + 1);
        }

        public float Measure(double shift) => (float)((shift - Start) * CellsPerPpm);
    }
}

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// A spatial hash over up to three axes of an <see cref="ObservedList"/>. A point is entered, with its coordinates, in
/// every cell within its reach, so a query reads one stretch of memory. Coordinates are in units of the scatter.
/// </summary>
internal sealed class PointGrid
{
    private const int HashedAxes = 3;

    /// <summary>Finer cells hold fewer points that are out of reach, but repeat each point more often.</summary>
    private const double CellsPerReachOnOneAxis = 1.8;
    private const int BucketsPerPoint = 8;

    /// <summary>Added to each cell's number, since a cast rounds negative ones upwards.</summary>
    private const double Origin = 1 << 20;

    private readonly ObservedList list;
    private readonly double gate;
    private readonly double cellsPerUnit;
    private readonly int bucketMask;

    // The known axes. One that is lacking measures 0 for every shift.
    private readonly Ruler first;
    private readonly Ruler second;
    private readonly Ruler third;
    private readonly Ruler[] further;

    /// <summary>Those of all buckets, one after another.</summary>
    private readonly Entry[] entries;

    /// <summary>For each bucket, and one beyond the last, where it starts in <see cref="entries"/>.</summary>
    private readonly int[] starts;

    /// <param name="known">The mask of the axes that queries give.</param>
    /// <param name="gate">How far a point may lie from a query on each axis.</param>
    public PointGrid(ObservedList list, int known, double gate)
    {
        this.list = list;
        this.gate = gate;
        var axes = Enumerable.Range(0, list.Dimensions).Where(axis => (known & (1 << axis)) != 0).ToList();
        var rulers = axes.ConvertAll(axis => new Ruler(axis, 1 / list.Scatter[axis]));
        Ruler RulerAt(int rank) => rank < rulers.Count ? rulers[rank] : new(axes.FirstOrDefault(), UnitsPerPpm: 0);
        first = RulerAt(0);
        second = RulerAt(1);
        third = RulerAt(2);
        further = [.. rulers.Skip(HashedAxes)];
        cellsPerUnit = CellsPerReachOnOneAxis / gate / Math.Max(1, Math.Min(HashedAxes, axes.Count));
        bucketMask = MathNet.Numerics.Euclid.CeilingToPowerOfTwo(1 + (BucketsPerPoint * list.PeakOf.Length)) - 1;

        var points = Collections.Make(list.PeakOf.Length, EntryOf);
        var bucketsOf = Array.ConvertAll(points, BucketsInReach);
        starts = new int[bucketMask + 2];
        Array.ForEach(bucketsOf, buckets => buckets.ForEach(bucket => starts[bucket + 1]++));
        for (var bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        int[] next = [.. starts];
        entries = new Entry[starts[^1]];
        foreach (var entry in points)
        {
            foreach (var bucket in bucketsOf[entry.Point])
            {
                entries[next[bucket]] = entry;
                next[bucket]++;
            }
        }
    }

    /// <inheritdoc cref="ObservedList.Find"/>
    public int Find(double[] position, int[] found, double[] distances)
    {
        var x = first.Measure(position[first.Axis]);
        var y = second.Measure(position[second.Axis]);
        var z = third.Measure(position[third.Axis]);
        var bucket = BucketOf(CellAt(x), CellAt(y), CellAt(z));
        var all = entries;
        var end = starts[bucket + 1];
        var reach = (float)gate;
        var count = 0;
        for (var k = starts[bucket]; k < end; k++)
        {
            ref readonly var entry = ref all[k];
            var dx = Math.Abs(entry.X - x);
            var dy = Math.Abs(entry.Y - y);
            var dz = Math.Abs(entry.Z - z);

            // Always written, but counted only if in reach: a branch would be hard to predict.
            found[count] = entry.Point;
            distances[count] = (dx * dx) + (dy * dy) + (dz * dz);
            count += (dx <= reach) & (dy <= reach) & (dz <= reach) ? 1 : 0;
        }

        return further.Length == 0 ? count : NarrowByFurtherAxes(position, found, distances, count);
    }

    private int NarrowByFurtherAxes(double[] position, int[] found, double[] distances, int count)
    {
        foreach (var ruler in further)
        {
            var kept = 0;
            for (var k = 0; k < count; k++)
            {
                var gap = ruler.Measure(list.At(found[k], ruler.Axis) - position[ruler.Axis]);
                found[kept] = found[k];
                distances[kept] = distances[k] + (gap * gap);
                kept += Math.Abs(gap) <= gate ? 1 : 0;
            }

            count = kept;
        }

        return count;
    }

    private int CellAt(double measure) => (int)((measure * cellsPerUnit) + Origin);

    /// <summary>The factors are the primes of Teschner et al. (2003); neighbours on the first axis stay so.</summary>
    private int BucketOf(int x, int y, int z) => unchecked(x + (y * 19_349_663) + (z * 83_492_791)) & bucketMask;

    private Entry EntryOf(int point)
    {
        float On(Ruler ruler) => ruler.Measure(list.At(point, ruler.Axis));
        return new Entry(On(first), On(second), On(third), point);
    }

    private List<int> BucketsInReach(Entry entry)
    {
        (int First, int Last) CellsAround(Ruler ruler, float measure) =>
            ruler.UnitsPerPpm == 0 ? (CellAt(0), CellAt(0)) : (CellAt(measure - gate), CellAt(measure + gate));

        var xs = CellsAround(first, entry.X);
        var ys = CellsAround(second, entry.Y);
        var zs = CellsAround(third, entry.Z);
        var buckets = new List<int>();
        for (var x = xs.First; x <= xs.Last; x++)
        {
            for (var y = ys.First; y <= ys.Last; y++)
            {
                for (var z = zs.First; z <= zs.Last; z++)
                {
                    if (!buckets.Contains(BucketOf(x, y, z)))
                    {
                        buckets.Add(BucketOf(x, y, z));
                    }
                }
            }
        }

        return buckets;
    }

    private readonly record struct Entry(float X, float Y, float Z, int Point);

    private readonly record struct Ruler(int Axis, double UnitsPerPpm)
    {
        public float Measure(double shift) => (float)(shift * UnitsPerPpm);
    }
}

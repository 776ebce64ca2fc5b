using System.Runtime.CompilerServices;
using NmrAssign.ExpectedPeaks;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Mixing;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// What a mapped peak counts in <see cref="ParentMixing"/>. Equation 13 takes the peaks to be spread evenly over the
/// sweep width, so a greedy search would collect chance matches in crowded regions. Here the information of a match is
/// taken against the density of the peaks around it.
/// </summary>
internal sealed class PeakEvidence
{
    private readonly Entry[] entries;

    /// <summary>For each observed peak, the information of an exact match.</summary>
    private readonly double[] rarities;

    public PeakEvidence(MatchingProblem problem, RunContext run)
    {
        rarities = new double[problem.ObservedCount];
        var rasters = run.InParallel(problem.Lists.Length, k =>
        {
            MeasureRarities(problem.Lists[k], run);
            return PeakRaster.Of(problem.Lists[k], rarities);
        });

        // A raster knows nothing of what the user has ruled out.
        entries = Array.ConvertAll(problem.Expected, peak => new Entry(
            peak,
            peak.Bans is null ? rasters[Array.IndexOf(problem.Lists, peak.List)] : null
        ));
    }

    /// <summary>The nearest point in range. It does not exist unless all atoms of the peak have shifts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sighting Find(int peak, double[] shifts, Buffers buffers)
    {
        ref readonly var entry = ref entries[peak];
        return entry.Raster is { } raster
            ? raster.Find(shifts[entry.FirstAtom], shifts[entry.LastAtom], entry.Probability)
            : Search(entry.Peak, shifts, buffers);
    }

    private Sighting Search(Expectation peak, double[] shifts, Buffers buffers)
    {
        var (position, found, distances) = buffers;
        for (var axis = 0; axis < peak.Atoms.Length; axis++)
        {
            position[axis] = shifts[peak.Atoms[axis]];
            if (double.IsNaN(position[axis]))
            {
                return default;
            }
        }

        var count = peak.List.Find(peak.List.AllAxes, position, found, distances);
        var nearest = 0;
        for (var k = 1; k < count; k++)
        {
            nearest = distances[k] < distances[nearest] ? k : nearest;
        }

        return count > 0 ? Weigh(peak, found[nearest], distances[nearest]) : default;
    }

    /// <param name="distance">Squared, in units of σp.</param>
    private Sighting Weigh(Expectation peak, int point, double distance)
    {
        var observed = peak.List.PeakOf[point];
        var information = rarities[observed] - (distance / 2);
        var counts = information > 0 && peak.Allows(point);
        return counts ? new Sighting(point, observed, (float)(peak.Probability * information)) : default;
    }

    /// <summary>A normal density's height at its centre, over the density of the points in a box around each.</summary>
    private void MeasureRarities(ObservedList list, RunContext run)
    {
        var boxes = new PointGrid(list, list.AllAxes, Tuning.CrowdReach);
        var perAxis = Math.Log(2 * Tuning.CrowdReach / Math.Sqrt(2 * Math.PI));
        var found = new int[list.PeakOf.Length];
        var distances = new double[found.Length];
        for (var point = 0; point < found.Length; point++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var position = Collections.Make(list.Dimensions, axis => list.At(point, axis));
            var crowd = Math.Max(1, boxes.Find(position, found, distances));
            rarities[list.PeakOf[point]] = (list.Dimensions * perAxis) - Math.Log(crowd) - Tuning.MatchCost;
        }
    }

    /// <summary>The working space of one thread.</summary>
    public sealed record Buffers(double[] Position, int[] Found, double[] Distances)
    {
        public Buffers(MatchingProblem problem)
            : this(new double[ObservedList.MostDimensions], new int[problem.MostPoints], new double[problem.MostPoints])
        { }
    }

    /// <summary>Repeats the atoms of a 2D peak, which saves two loads in the innermost loop.</summary>
    private readonly record struct Entry(Expectation Peak, PeakRaster? Raster)
    {
        public float Probability { get; } = (float)Peak.Probability;

        public int FirstAtom { get; } = Peak.Atoms[0];

        public int LastAtom { get; } = Peak.Atoms[Peak.Atoms.Length - 1];
    }
}

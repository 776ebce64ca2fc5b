using NmrAssign.ExpectedPeaks;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// What explaining an observed peak is worth. A wrong assignment is made of real resonances too. So the gain is
/// measured against the chance that the peak's strip has an unexplained peak at such a shift, which is high in crowded
/// regions and on ridges of artefacts.
/// </summary>
internal sealed class PeakGains
{
    // Masks of axes.
    private const int FirstAxis = 0b01;
    private const int FirstTwoAxes = 0b11;

    private readonly ObservedList list;
    private readonly int[] found;
    private readonly double[] distances;

    private PeakGains(ObservedList list)
    {
        this.list = list;
        found = new int[list.PeakOf.Length];
        distances = new double[list.PeakOf.Length];
    }

    /// <summary>For each of the list's peaks, its gain.</summary>
    /// <param name="unexplained">The share of the list's peaks that no expected peak accounts for.</param>
    public static double[] Of(ObservedList list, double unexplained)
    {
        var axes = list.Source.Experiment.Axes;
        var isHeteronuclearPlane = list.Dimensions == 2 && axes[0][0] != axes[1][0];
        var weight = list.Dimensions == 2 && !isHeteronuclearPlane ? PeakTerms.HomonuclearWeight : PeakTerms.GainWeight;
        var crowding = new PeakGains(list);
        var gains = new double[list.Peaks.Length];
        for (var point = 0; point < list.PeakOf.Length; point++)
        {
            var chance = isHeteronuclearPlane ? PeakTerms.ChanceInPlane : crowding.ChanceInStrip(point);
            var gain = -weight * Math.Log(unexplained * chance);
            gains[list.PeakOf[point] - list.FirstPeak] = Numbers.Clamp(
                gain,
                PeakTerms.LeastGain,
                PeakTerms.HighestGain
            );
        }

        return gains;
    }

    /// <summary>The peaks in a point's strip, times the share of all peaks that lie at its other shifts.</summary>
    private double ChanceInStrip(int point)
    {
        var position = Collections.Make(list.Dimensions, axis => list.At(point, axis));
        var stripAxes = list.Dimensions == 2 ? FirstAxis : FirstTwoAxes;
        var inStrip = Neighbours(stripAxes, position);
        var atSameShift = Neighbours(list.AllAxes & ~stripAxes, position);
        return inStrip * (atSameShift + 1) / list.Peaks.Length;
    }

    /// <summary>The number of points near a position on some axes, weighted by a Gaussian kernel.</summary>
    private double Neighbours(int axes, double[] position)
    {
        var width = axes == FirstTwoAxes ? PeakTerms.CrowdingWidthInPlane : PeakTerms.CrowdingWidth;
        var count = list.Find(axes, position, found, distances);
        return distances.Take(count).Sum(distance => Math.Exp(-distance / width));
    }
}

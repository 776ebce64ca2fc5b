using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>
/// The axis on which a list such as an HNN shows the 15N of neighbouring amides. It is registered on the diagonal
/// peaks, and on the 15N of all amides.
/// </summary>
internal sealed class NeighbourAxis
{
    private const int MostSampledPeaks = 300;

    // In ppm: how far from the plane's own offset this axis's is looked for, and the range of its scatter.
    private const double Reach = 1;
    private const double LeastScatter = 0.02;
    private const double MostScatter = 0.5;

    private const double ScatterStep = 1.2;
    private const int FineStepsPerScatter = 8;

    /// <summary>Per ppm, of peaks that show no amide.</summary>
    private const double StrayDensity = 0.01;

    /// <summary>The log likelihood that an offset of the axis's own must gain, more than chance gives.</summary>
    private const double LeastGain = 5;

    /// <summary>For each sampled peak, the gap to its own N and the gaps to the amides within reach.</summary>
    private readonly List<(double Diagonal, double[] ToAmides)> gaps = [];
    private readonly int amideCount;

    private NeighbourAxis(ListFrame frame, SpectrumAxis axis, IReadOnlyList<Amide> amides)
    {
        amideCount = amides.Count;
        var points = frame.List.Peaks.Select(peak => (Own: frame.PointOf(peak), Shift: frame.PositionOf(peak, axis)));
        var sorted = points.OrderBy(point => point.Own.H).ThenBy(point => point.Shift);
        var stride = 1 + (frame.List.Peaks.Count / MostSampledPeaks);
        foreach (var (own, shift) in sorted.Where((_, index) => index % stride == 0))
        {
            var toAmides = amides.Select(amide => Gap(shift, axis, amide)).Where(gap => Math.Abs(gap) < 2 * Reach);
            gaps.Add((Gap(shift, axis, own), [.. toAmides]));
        }
    }

    /// <summary>Null for a list without one.</summary>
    public static SpectrumAxis? Of(PeakList list) =>
        list.Axes.FirstOrDefault(axis => axis.ExperimentAxis == list.Experiment.NeighbourAxis);

    /// <summary>A position on a 15N axis less an amide's N, as near as the aliasing of either allows.</summary>
    public static double Gap(double position, SpectrumAxis axis, in Amide amide)
    {
        var gap = position - amide.N;
        if (axis.SweepWidth is not { } sweep)
        {
            return Numbers.Wrap(gap, amide.SweepN);
        }

        // With two sweep widths, the amide's true N may lie one of its own above or below.
        var nearest = Numbers.Wrap(gap, sweep);
        for (var fold = -1; fold <= 1 && amide.SweepN > 0; fold += 2)
        {
            var other = Numbers.Wrap(gap + (fold * amide.SweepN), sweep);
            nearest = Math.Abs(other) < Math.Abs(nearest) ? other : nearest;
        }

        return nearest;
    }

    /// <summary>Refines the axis of a frame whose plane has been laid on these amides.</summary>
    public static void Register(ListFrame frame, IReadOnlyList<Amide> amides)
    {
        if (Of(frame.List) is not { } axis)
        {
            return;
        }

        // Diagonal peaks may have been placed exactly, so the axis is taken for no sharper than the plane's.
        var leastScatter = Math.Max(LeastScatter, frame[axis].Scatter ?? PlaneFit.UsualHeavyScatter);
        var fit = new NeighbourAxis(frame, axis, amides);
        var offset = fit.Offset(leastScatter);
        frame[axis] = new AxisShift(frame[axis].Offset + offset, fit.Scatter(offset, leastScatter));
    }

    private double Offset(double scatter)
    {
        double Score(double offset) => LogLikelihood(offset, scatter);

        var rough = Numbers.ArgMax(0, Reach, scatter, Score);
        var best = Numbers.ArgMax(rough, scatter, scatter / FineStepsPerScatter, Score);
        return Score(best) - Score(0) > LeastGain ? best : 0;
    }

    private double Scatter(double offset, double least)
    {
        var best = least;
        for (var scatter = least * ScatterStep; scatter <= MostScatter; scatter *= ScatterStep)
        {
            best = LogLikelihood(offset, scatter) > LogLikelihood(offset, best) ? scatter : best;
        }

        return best;
    }

    private double LogLikelihood(double offset, double scatter)
    {
        double Density(double gap) => Numbers.Student(gap + offset, scatter);

        return gaps.Sum(peak =>
            Math.Log(StrayDensity + Density(peak.Diagonal) + (peak.ToAmides.Sum(Density) / amideCount))
        );
    }
}

using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>A peak that may stand at an amide.</summary>
/// <param name="Density">Of its H and N if it does, per ppm².</param>
internal readonly record struct Sighting(int Amide, double Density);

/// <summary>A peak of a list such as an HNN, in the frame of the amides.</summary>
/// <param name="Shift">Its position on the neighbour's axis.</param>
internal sealed record NitrogenPeak(Peak Peak, double Shift, List<Sighting> Sightings);

/// <summary>A list that shows the 15N of neighbouring amides, laid on a set of amides.</summary>
internal sealed class NitrogenStrips
{
    /// <summary>How far a peak may lie from where it is expected, in units of the scatter.</summary>
    private const double Reach = 6;

    // In ppm. Peaks that were copied from the 2D list have no scatter at all.
    private const double LeastScatterH = 0.002;
    private const double LeastScatterN = 0.02;

    private readonly ListFrame frame;
    private readonly SpectrumAxis axis;
    private readonly double scatterH;
    private readonly double scatterN;

    private NitrogenStrips(ListFrame frame, IReadOnlyList<Amide> amides)
    {
        this.frame = frame;
        Amides = amides;
        axis = NeighbourAxis.Of(List)!;
        scatterH = Math.Max(LeastScatterH, frame[frame.Plane!.ProtonAxis].Scatter ?? PlaneFit.UsualProtonScatter);
        scatterN = Math.Max(LeastScatterN, frame[frame.Plane.HeavyAxis].Scatter ?? PlaneFit.UsualHeavyScatter);
        Scatter = frame[axis].Scatter ?? scatterN;

        // Sorted, so that nothing depends on the order of the rows.
        var sorted = List.Peaks.OrderBy(peak => peak.H).ThenBy(peak => peak.N).ThenBy(ShiftOf);
        Peaks = [.. sorted.Select(Locate).Where(peak => peak.Sightings.Count > 0)];
    }

    public PeakList List => frame.List;

    public IReadOnlyList<Amide> Amides { get; }

    /// <summary>Those that stand at some amide.</summary>
    public IReadOnlyList<NitrogenPeak> Peaks { get; }

    /// <summary>Of the gap between a peak and the 15N that it shows, in ppm.</summary>
    public double Scatter { get; }

    public static bool AreShownBy(PeakList list) => list.Experiment.NeighbourAxis >= 0;

    /// <summary>One for each such list that matches the amides.</summary>
    public static List<NitrogenStrips> Of(
        IReadOnlyList<Amide> amides,
        IEnumerable<PeakList> lists,
        RunContext run,
        Action<string>? warn = null
    )
    {
        var seen = amides.Where(amide => !double.IsNaN(amide.H + amide.N)).ToList();
        var linking = lists.Where(list => AreShownBy(list) && list.Peaks.Count > 0 && seen.Count > 0);
        var frames = ListRegistration.Of(ListRegistration.InFixedOrder(linking), run, _ => seen);
        foreach (var stranger in frames.Where(frame => frame.IsUnregistered))
        {
            warn?.Invoke(Mismatch(stranger.List));
        }

        var registered = frames.Where(frame => !frame.IsUnregistered);
        return [.. registered.Select(frame => new NitrogenStrips(frame, amides))];
    }

    public static string Mismatch(PeakList list) =>
        $"{list.Name} ({list.Experiment}) is not used: few of its peaks lie at the amides, at any offset. "
        + "It may be aliased (see -SweepWidth) or from another sample.";

    /// <summary>The residue whose 15N a pathway shows, counted from the amide's own.</summary>
    public int StepOf(Pathway pathway) => pathway.RelativeAtoms[axis.ExperimentAxis].Offset;

    /// <summary>The pathway's atoms, in the file's axis order.</summary>
    public IEnumerable<RelativeAtom> AtomsOf(Pathway pathway) =>
        List.Axes.Select(column => pathway.RelativeAtoms[column.ExperimentAxis]);

    /// <summary>A position on the neighbour's axis less an amide's N; NaN for an amide without one.</summary>
    public double Gap(double shift, int amide) => NeighbourAxis.Gap(shift, axis, Amides[amide]);

    public bool MayShow(NitrogenPeak peak, int amide) => Math.Abs(Gap(peak.Shift, amide)) < Reach * Scatter;

    private double ShiftOf(Peak peak) => frame.PositionOf(peak, axis);

    private NitrogenPeak Locate(Peak peak)
    {
        var point = frame.PointOf(peak);
        var sightings = new List<Sighting>();
        for (var amide = 0; amide < Amides.Count; amide++)
        {
            var gapH = point.H - Amides[amide].H;
            var gapN = NeighbourAxis.Gap(point.N, frame.Plane!.HeavyAxis, Amides[amide]);
            var squaredDistance = Numbers.Square(gapH / scatterH) + Numbers.Square(gapN / scatterN);
            if (squaredDistance < Reach * Reach)
            {
                sightings.Add(new Sighting(amide, Numbers.Student2D(squaredDistance, scatterH * scatterN)));
            }
        }

        return new NitrogenPeak(peak, ShiftOf(peak), sightings);
    }
}

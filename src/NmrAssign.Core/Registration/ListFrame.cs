using NmrAssign.Proteins;

namespace NmrAssign.Registration;

/// <summary>How one list is moved into the frame that all lists of a sample share.</summary>
internal sealed class ListFrame(PeakList list)
{
    private readonly AxisShift[] shifts = new AxisShift[list.Axes.Count];

    public PeakList List { get; } = list;

    /// <summary>As picked; null for a list without one.</summary>
    public Plane? Plane { get; } = Plane.Of(list);

    /// <summary>Whether its plane matches the reference at no offset.</summary>
    public bool IsUnregistered { get; set; }

    public AxisShift this[SpectrumAxis axis]
    {
        get => shifts[axis.Number - 1];
        set => shifts[axis.Number - 1] = value;
    }

    /// <summary>In the common frame.</summary>
    public double PositionOf(Peak peak, SpectrumAxis axis) => peak.Position[axis.Number - 1] + this[axis].Offset;

    /// <summary>The peak's place in the list's plane, in the common frame.</summary>
    public Amide PointOf(Peak peak) =>
        new(PositionOf(peak, Plane!.ProtonAxis), PositionOf(peak, Plane.HeavyAxis), Plane.HeavyAxis.SweepWidth ?? 0);

    /// <summary>The list with all its peaks in the common frame.</summary>
    public PeakList Moved()
    {
        double[] Move(Peak peak) => [.. List.Axes.Select(axis => PositionOf(peak, axis))];
        var spectrum = new Spectrum(List.Name, List.Path, List.Experiment, List.Axes.Select(Moved));
        return PeakList.Of(spectrum, List.Peaks.Select(peak => peak.Row with { Position = Move(peak) }));
    }

    private SpectrumAxis Moved(SpectrumAxis axis)
    {
        var (offset, scatter) = this[axis];
        return new(axis.Number, axis.Name, axis.ExperimentAxis, axis.SweepWidth, axis.Offset + offset, scatter);
    }
}

using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// A peak list indexed for look-up by any subset of its axes, which are in the experiment's order here. A subset is a
/// mask with a bit for each axis. An aliased peak is stored as one <i>point</i> for each shift that it may stand for.
/// </summary>
internal sealed class ObservedList
{
    /// <summary>The length of a buffer that holds a position in any list.</summary>
    public const int MostDimensions = 8;

    /// <summary>Unfolded shifts are rounded, so that those that differ only by rounding error are one.</summary>
    private const int UnfoldedDecimals = 6;

    /// <summary>For each mask of axes, its index; built on first use.</summary>
    private readonly PointGrid?[] grids;

    private readonly double gate;

    /// <param name="firstPeak">The number of this list's first peak among those of all lists.</param>
    /// <param name="gate">In units of the scatter, how far a peak may lie from where it is looked for.</param>
    public ObservedList(PeakList source, int firstPeak, double[] offsets, double[] scatter, double gate)
    {
        Source = source;
        FirstPeak = firstPeak;
        Offsets = offsets;
        Scatter = scatter;
        Dimensions = scatter.Length;
        this.gate = gate;
        grids = new PointGrid?[AllAxes + 1];

        // Sorted, so that nothing depends on the order of the rows.
        var axes = source.Axes.OrderBy(axis => axis.ExperimentAxis).ToList();
        var firstColumn = axes[0].Number - 1;
        Peaks = [.. source.Peaks.OrderBy(peak => peak.Position[firstColumn]).ThenBy(peak => peak.Position.Sum())];

        var peakOf = new List<int>();
        var coordinates = new List<double>();
        for (var index = 0; index < Peaks.Length; index++)
        {
            var peak = Peaks[index];
            foreach (var point in CartesianProduct.Of(axes.Select(axis => PossibleShifts(peak, axis))))
            {
                peakOf.Add(firstPeak + index);
                coordinates.AddRange(point);
            }
        }

        PeakOf = [.. peakOf];
        Coordinates = [.. coordinates];
    }

    public PeakList Source { get; }

    /// <summary>In the order of their numbers.</summary>
    public Peak[] Peaks { get; }

    /// <summary>The number of this list's first peak among those of all lists.</summary>
    public int FirstPeak { get; }

    /// <summary>The numbers of this list's peaks among those of all lists.</summary>
    public IEnumerable<int> PeakNumbers => Enumerable.Range(FirstPeak, Peaks.Length);

    public int Dimensions { get; }

    /// <summary>The mask of all axes.</summary>
    public int AllAxes => (1 << Dimensions) - 1;

    /// <summary>For each axis, what was added to the picked positions, in ppm.</summary>
    public double[] Offsets { get; }

    /// <summary>For each axis, the picking error in ppm.</summary>
    public double[] Scatter { get; }

    /// <summary>For each point, its peak's number among those of all lists.</summary>
    public int[] PeakOf { get; }

    /// <summary>The points, one after another.</summary>
    public double[] Coordinates { get; }

    public double At(int point, int axis) => Coordinates[(point * Dimensions) + axis];

    public IEnumerable<double> Column(int axis) => Enumerable.Range(0, PeakOf.Length).Select(point => At(point, axis));

    /// <summary>The range that the points cover on an axis; both 0 if there are none.</summary>
    public (double Low, double High) Extent(int axis)
    {
        var shifts = Column(axis).DefaultIfEmpty();
        return (shifts.Min(), shifts.Max());
    }

    /// <summary>Finds the points within reach of a position, and returns their number.</summary>
    /// <param name="known">The mask of the axes that count.</param>
    /// <param name="found">Gets the points.</param>
    /// <param name="distances">Gets each one's squared distance in units of the scatter.</param>
    public int Find(int known, double[] position, int[] found, double[] distances) =>
        (grids[known] ?? BuildGrid(known)).Find(position, found, distances);

    /// <summary>There is no lock: two threads may both build a grid, but they build the same one.</summary>
    private PointGrid BuildGrid(int known)
    {
        var grid = new PointGrid(this, known, gate);
        grids[known] = grid;
        return grid;
    }

    /// <summary>The corrected position or, on an aliased axis, each plausible shift that folds onto it.</summary>
    private List<double> PossibleShifts(Peak peak, SpectrumAxis axis)
    {
        var position = peak.Position[axis.Number - 1] + Offsets[axis.ExperimentAxis];
        if (axis.SweepWidth is not { } sweep)
        {
            return [position];
        }

        var atoms = Source.Experiment.Pathways.Select(pathway => pathway.RelativeAtoms[axis.ExperimentAxis].Name);
        var unfolded = atoms.Distinct().SelectMany(atom => AtomDensity.Of(atom).Images(position, sweep));
        return [.. unfolded.Select(shift => Math.Round(shift, UnfoldedDecimals)).Distinct()];
    }
}

using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The frequency range in which an expected peak is looked for: within 4σp of each atom that has a shift, and for the
/// other atoms a much wider range about the statistical mean. One instance is moved from peak to peak, so that the
/// inner loops allocate nothing.
/// </summary>
/// <param name="shifts">For each atom, its present shift or NaN. The array is shared, not copied.</param>
internal sealed class AllowedRange(MutualInformation information, double[] shifts)
{
    /// <summary>For each axis, the shift of the peak's atom, or NaN.</summary>
    private readonly double[] centre = new double[ObservedList.MostDimensions];

    private readonly int[] found = new int[information.Problem.MostPoints];
    private readonly double[] distances = new double[information.Problem.MostPoints];

    /// <summary>A bit for each axis whose atom has a shift.</summary>
    private int assignedAxes;

    public AllowedRange(PeakMapping mapping)
        : this(mapping.Information, mapping.Shifts) { }

    /// <summary>The peak of the last <see cref="MoveTo"/>.</summary>
    public Expectation Expected { get; private set; } = information.Problem.Expected[0];

    /// <summary>How many axes have an atom without a shift.</summary>
    public int OpenAxisCount { get; private set; }

    /// <summary>Whether no atom has a shift, so that there is no position to search around.</summary>
    public bool IsWideOpen => assignedAxes == 0;

    /// <summary>Centres the range on the shifts that a peak's atoms have now.</summary>
    public void MoveTo(int peak)
    {
        Expected = information.Problem.Expected[peak];
        assignedAxes = 0;
        OpenAxisCount = 0;
        var atoms = Expected.Atoms;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            centre[axis] = shifts[atoms[axis]];
            if (IsOpen(axis))
            {
                OpenAxisCount++;
            }
            else
            {
                assignedAxes |= 1 << axis;
            }
        }
    }

    /// <summary>Whether the atom of an axis had no shift at the last <see cref="MoveTo"/>.</summary>
    public bool IsOpen(int axis) => double.IsNaN(centre[axis]);

    /// <summary>Finds the points that agree with the atoms that have shifts, and returns how many there are.</summary>
    public int Search() => Expected.List.Find(assignedAxes, centre, found, distances);

    /// <summary>A point that the last <see cref="Search"/> found.</summary>
    public int Point(int index) => found[index];

    /// <summary>That point's squared distance from the atoms that have shifts, in units of σp.</summary>
    public double Distance(int index) => distances[index];

    /// <summary>Half the sum of a point's squared deviations; NaN if it is out of range or the user bans it.</summary>
    /// <param name="allowedDeviations">The half-width of the range for an atom without a shift, in σ(a).</param>
    public double Misfit(int point, double allowedDeviations)
    {
        var (list, atoms, _, _) = Expected;
        var misfit = 0.0;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var shift = list.At(point, axis);
            var assigned = IsOpen(axis) ? ShiftOnEarlierAxis(point, axis) : centre[axis];
            double deviation;
            bool isOutside;
            if (double.IsNaN(assigned))
            {
                deviation = information.Deviation(atoms[axis], shift);
                isOutside = Math.Abs(deviation) > allowedDeviations;
            }
            else
            {
                deviation = (shift - assigned) / list.Scatter[axis];
                isOutside = Math.Abs(shift - assigned) > GarantSettings.ToleranceInDeviations * list.Scatter[axis];
            }

            if (isOutside)
            {
                return double.NaN;
            }

            misfit += deviation * deviation / 2;
        }

        return Expected.Allows(point) ? misfit : double.NaN;
    }

    /// <summary>A diagonal peak has one atom on two axes, which must agree. NaN for an atom's first axis.</summary>
    private double ShiftOnEarlierAxis(int point, int axis)
    {
        var atoms = Expected.Atoms;
        for (var earlier = 0; earlier < axis; earlier++)
        {
            if (atoms[earlier] == atoms[axis])
            {
                return Expected.List.At(point, earlier);
            }
        }

        return double.NaN;
    }
}

using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>
/// A list's peaks, projected onto the axes of a proton and the atom that carries it. A point in a C-H plane holds
/// its carbon as N.
/// </summary>
internal sealed record Plane(SpectrumAxis ProtonAxis, SpectrumAxis HeavyAxis, IReadOnlyList<Amide> Points)
{
    // The cells, in ppm, within which the many peaks of a NOESY or TOCSY strip count as one point.
    private const double CellH = 0.03;
    private const double CellHeavy = 0.4;

    // How far a point may lie from its counterpart in another list, in ppm.
    private const double MatchH = 0.03;
    private const double MatchHeavy = 0.35;

    /// <summary>N or C.</summary>
    public char Element => HeavyAxis.Name[0];

    /// <summary>How many points one group usually gives.</summary>
    public int PointsPerGroup { get; private init; } = 1;

    /// <summary>Null for a list without such a pair of axes.</summary>
    public static Plane? Of(PeakList list)
    {
        var experiment = list.Experiment;
        var route = experiment.Pathways[0].Route;
        var amideAxes = (experiment.AxisOf(RelativeAtom.AmideProton), experiment.AxisOf(RelativeAtom.AmideNitrogen));
        var (protonAxis, heavyAxis) = route is null ? amideAxes : route.BondedAxes.DefaultIfEmpty((-1, -1)).First();
        if (protonAxis < 0 || heavyAxis < 0)
        {
            return null;
        }

        var proton = list.Axes.First(axis => axis.ExperimentAxis == protonAxis);
        var heavy = list.Axes.First(axis => axis.ExperimentAxis == heavyAxis);
        var plane = new Plane(proton, heavy, []);

        // Sorted, so that nothing depends on the order of the rows.
        var points = list.Peaks.Select(plane.PointOf).OrderBy(point => point.H).ThenBy(point => point.N).ToList();
        return route is null
            ? plane with
            {
                Points = points,
                PointsPerGroup = experiment.Pathways.Count,
            }
            : plane with
            {
                Points = OnePerCell(points),
            };
    }

    public static bool IsMatch((double H, double N) gap) => Math.Abs(gap.H) < MatchH && Math.Abs(gap.N) < MatchHeavy;

    public Amide PointOf(Peak peak) =>
        new(peak.Position[ProtonAxis.Number - 1], peak.Position[HeavyAxis.Number - 1], HeavyAxis.SweepWidth ?? 0);

    /// <summary>One of this plane's points less any other point, as near as aliasing allows.</summary>
    public (double H, double N) Gap(in Amide point, in Amide other)
    {
        var sweep = point.SweepN > 0 ? point.SweepN : other.SweepN;
        return (Numbers.Wrap(point.H - other.H, ProtonAxis.SweepWidth ?? 0), Numbers.Wrap(point.N - other.N, sweep));
    }

    public Plane Moved(double byH, double byHeavy) =>
        this with
        {
            Points = [.. Points.Select(point => point with { H = point.H + byH, N = point.N + byHeavy })],
        };

    private static List<Amide> OnePerCell(List<Amide> points)
    {
        var cells = points.GroupBy(point => (Math.Round(point.H / CellH), Math.Round(point.N / CellHeavy)));
        static Amide Mean(IEnumerable<Amide> cell) =>
            new(cell.Average(point => point.H), cell.Average(point => point.N), cell.First().SweepN);

        return [.. cells.Select(Mean)];
    }
}

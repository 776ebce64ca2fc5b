using NmrAssign.Proteins;
using NmrAssign.Registration;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Registers lists of any experiment on their N-H or C-H plane. An indirect axis follows the plane's axis of its element.</summary>
internal static class PlaneRegistration
{
    /// <summary>The share of the smaller set of points that must coincide.</summary>
    private const double LeastVotes = 0.25;

    /// <summary>For each list, what to add to each of the experiment's axes.</summary>
    public static double[][] Offsets(IReadOnlyList<PeakList> lists, Molecule molecule, double[]? known, RunContext run)
    {
        var offsets = lists.Select(list => new double[list.Axes.Count]).ToArray();
        foreach (var element in "NC")
        {
            List<Amide> reference =
            [
                .. molecule
                    .Atoms.Where(atom => known is not null && atom.Element == 'H' && atom.Carrier.Element == element)
                    .Select(atom => new Amide(known![atom.Index], known[atom.Carrier.Index]))
                    .Where(pair => !double.IsNaN(pair.H + pair.N)),
            ];
            foreach (
                var k in Enumerable
                    .Range(0, lists.Count)
                    .OrderBy(k => lists[k].Axes.Count)
                    .ThenByDescending(k => lists[k].Peaks.Count)
            )
            {
                run.Cancellation.ThrowIfCancellationRequested();
                var points = Plane(lists[k], element);
                var (proton, heavy, votes) = PlaneVote.Offset(points, reference);
                (proton, heavy) =
                    votes >= LeastVotes * Math.Min(points.Count, reference.Count) && votes > 5
                        ? (proton, heavy)
                        : (0, 0);
                var experiment = lists[k].Experiment;
                for (var axis = 0; axis < experiment.Dimensions && points.Count > 0; axis++)
                {
                    offsets[k][axis] =
                        experiment.Axes[axis][0] == element ? heavy
                        : experiment.Axes[axis][0] == 'H' ? proton
                        : offsets[k][axis];
                }

                reference =
                    reference.Count == 0 || (element == 'C' && points.Count > 2 * reference.Count)
                        ? [.. points.Select(point => point with { H = point.H + proton, N = point.N + heavy })]
                        : reference;
            }
        }

        return offsets;
    }

    /// <summary>The list's distinct positions in the plane; none if it has no such plane.</summary>
    private static List<Amide> Plane(PeakList list, char element)
    {
        var experiment = list.Experiment;
        var planes = experiment.Pathways[0].Route?.BondedAxes
            ?? [(experiment.AxisOf(RelativeAtom.AmideProton), experiment.AxisOf(RelativeAtom.AmideNitrogen))];
        return
        [
            .. planes
                .Take(1)
                .Where(plane => plane.Proton >= 0 && plane.Heavy >= 0 && experiment.Axes[plane.Heavy][0] == element)
                .SelectMany(plane =>
                {
                    var (proton, heavy) = (
                        list.Axes.First(axis => axis.ExperimentAxis == plane.Proton),
                        list.Axes.First(axis => axis.ExperimentAxis == plane.Heavy)
                    );
                    return list
                        .Peaks.Select(peak => new Amide(
                            peak.Position[proton.Number - 1],
                            peak.Position[heavy.Number - 1],
                            heavy.SweepWidth ?? 0
                        ))
                        .OrderBy(point => point.H)
                        .ThenBy(point => point.N)
                        .GroupBy(point => (Math.Round(point.H / 0.03), Math.Round(point.N / 0.4)))
                        .Select(near =>
                            near.First() with
                            {
                                H = near.Average(point => point.H),
                                N = near.Average(point => point.N),
                            }
                        );
                }),
        ];
    }
}

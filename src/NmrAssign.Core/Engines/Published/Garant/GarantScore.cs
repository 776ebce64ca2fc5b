using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The mutual information of any assignment: its shifts are kept, and every expected peak that can be is mapped.
/// The weights q are the experiments' own, as in the paper, and not the lowered ones of our search on backbone lists.
/// </summary>
internal static class GarantScore
{
    /// <summary>A peak's term is split evenly among its atoms, so that the atoms add up to equation 5.</summary>
    public static List<AtomScore> PerAtom(Assignment assignment)
    {
        var lists = PeakList.Gather(assignment.Peaks.Select(peak => peak.Peak));
        if (lists.Count == 0)
        {
            throw new NmrDataException(
                "The mutual information compares expected with observed peaks, "
                    + "and this assignment was made without peak lists."
            );
        }

        var assigned = AtomShifts.Of(assignment.Shifts, new Molecule(assignment.Sequence));
        var shifts = Array.ConvertAll(assigned, shift => shift?.Shift ?? double.NaN);
        var problem = ProblemOf(assignment, lists, shifts);
        var contributions = MapNearestPeaks(problem, shifts).Contributions();
        double SharePerAtom(int peak) => contributions[peak] / (double)problem.Expected[peak].Atoms.Distinct().Count();

        var scores = new List<AtomScore>();
        for (var atom = 0; atom < shifts.Length; atom++)
        {
            if (!double.IsNaN(shifts[atom]))
            {
                var ofShift = contributions[problem.Expected.Length + atom];
                var ofPeaks = problem.PeaksOf[atom].Sum(SharePerAtom);
                scores.Add(new AtomScore(assigned[atom]!, ofShift, ofPeaks));
            }
        }

        return scores;
    }

    /// <summary>The peaks expected in the assignment's lists, and the lists registered on its shifts.</summary>
    private static MatchingProblem ProblemOf(Assignment assignment, IReadOnlyList<PeakList> lists, double[] shifts)
    {
        var sample = assignment.Sample;
        var request = new AssignmentRequest(assignment.Sequence, new RunContext())
        {
            Lists = lists,
            Deuterated = sample.Deuterated,
        };
        return MatchingProblem.Of(
            request,
            sample,
            new GarantSettings().ScatterOf,
            GarantSettings.ToleranceInDeviations,
            shifts
        );
    }

    /// <summary>Maps each expected peak whose atoms all have shifts onto the nearest point in range.</summary>
    private static PeakMapping MapNearestPeaks(MatchingProblem problem, double[] shifts)
    {
        var mapping = new PeakMapping(new MutualInformation(problem), pinned: shifts);
        var range = new AllowedRange(mapping);
        for (var peak = 0; peak < problem.Expected.Length; peak++)
        {
            range.MoveTo(peak);
            var count = range.OpenAxisCount == 0 ? range.Search() : 0;
            if (count > 0)
            {
                var nearest = Enumerable.Range(0, count).OrderBy(range.Distance).First();
                mapping.Map(peak, range.Point(nearest));
            }
        }

        return mapping;
    }
}

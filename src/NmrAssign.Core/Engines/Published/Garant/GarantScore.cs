using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>The mutual information of any assignment: its shifts are kept, and every expected peak that can be is mapped.</summary>
internal static class GarantScore
{
    /// <summary>A peak's term is split evenly among its atoms, so that the atoms add up to equation 5.</summary>
    public static List<AtomScore> PerAtom(Assignment assignment)
    {
        var lists = PeakList.Gather(assignment.Peaks.Select(peak => peak.Peak));
        if (lists.Count == 0)
        {
            throw new NmrDataException(
                "The mutual information compares expected with observed peaks, and this assignment was made without peak lists."
            );
        }

        var sample = assignment.Sample;
        var request = new AssignmentRequest(assignment.Sequence, new RunContext())
        {
            Lists = lists,
            Deuterated = sample.Deuterated,
        };
        var calls = AtomShifts.Of(assignment.Shifts, new Molecule(assignment.Sequence));
        double[] shifts = [.. calls.Select(call => call?.Shift ?? double.NaN)];
        var problem = MatchingProblem.Of(
            request,
            sample,
            new GarantSettings().ScatterOf,
            GarantSettings.Gate,
            new AssignmentBuilder(request, ""),
            shifts
        );
        var garant = new GarantProblem(problem, shifts);
        problem = garant.Matching;
        var mapping = new PeakMapping(garant);
        var (found, distances) = (new int[problem.MostPoints], new double[problem.MostPoints]);
        for (var peak = 0; peak < problem.Expected.Length; peak++)
        {
            var (list, atoms) = (problem.Expected[peak].List, problem.Expected[peak].Atoms);
            var count = atoms.All(mapping.IsPinned)
                ? list.Find((1 << atoms.Length) - 1, [.. atoms.Select(atom => shifts[atom])], found, distances)
                : 0;
            mapping.Map(
                peak,
                Enumerable.Range(0, count).OrderBy(k => distances[k]).Select(k => found[k]).DefaultIfEmpty(-1).First()
            );
        }

        var terms = mapping.Contributions();
        return
        [
            .. Enumerable
                .Range(0, calls.Length)
                .Where(mapping.IsPinned)
                .Select(atom => new AtomScore(
                    calls[atom]!,
                    terms[problem.Expected.Length + atom],
                    problem
                        .PeaksOf[atom]
                        .Sum(peak => terms[peak] / (double)problem.Expected[peak].Atoms.Distinct().Count())
                )),
        ];
    }
}

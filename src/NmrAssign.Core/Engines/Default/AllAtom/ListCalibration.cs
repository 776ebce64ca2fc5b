using NmrAssign.ExpectedPeaks;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Measures each list's offsets, scatter, detection rates and share of unexplained peaks from a first answer.</summary>
internal static class ListCalibration
{
    /// <summary>In units of the scatter.</summary>
    public const double Gate = 3.5;

    private const double GuessWeight = 8;
    private const double DeviationsPerScale = 1.5;

    public static double UsualScatter(char element) =>
        element switch
        {
            'H' => 0.009,
            'N' => 0.1,
            _ => 0.13,
        };

    /// <summary>The model before any answer.</summary>
    public static ShiftModel Guess(MatchingProblem problem, double[] fixedShifts)
    {
        double Unexplained(ObservedList list) =>
            list.Source.Experiment.Pathways.Any(pathway => pathway.Route?.HasNoe ?? false) ? 0.4 : 0.15;
        return new ShiftModel(
            problem.Scaled(list => 1.2 * (1 - Unexplained(list))),
            [.. problem.Lists.Select(Unexplained)],
            fixedShifts
        );
    }

    /// <param name="trusted">The atoms whose shifts in <paramref name="state"/> are probably right.</param>
    public static ShiftModel Learn(ShiftModel model, ShiftState state, Func<int, bool> trusted)
    {
        var problem = model.Problem;
        var judged = Enumerable
            .Range(0, problem.Expected.Length)
            .Where(peak => problem.Expected[peak].Atoms.All(atom => state.Has(atom) && trusted(atom)))
            .ToList();
        var matched = judged.Where(peak => state.Matches[peak] >= 0).ToLookup(peak => problem.Expected[peak].List);
        var lists = problem.Lists.ToDictionary(
            list => list,
            list =>
            {
                var fits = Collections.Make(list.Dimensions, axis =>
                    Numbers.FitStudent(
                        [
                            .. matched[list]
                                .Select(peak =>
                                    (
                                        list.At(state.Matches[peak], axis)
                                            - state.Shifts[problem.Expected[peak].Atoms[axis]],
                                        1.0
                                    )
                                ),
                        ],
                        (0, list.Scatter[axis] / DeviationsPerScale),
                        GuessWeight
                    )
                );

                // A Student scale is narrower than the deviation that the score uses, and the shifts were fitted to these peaks.
                double[] scatter =
                [
                    .. fits.Select(
                        (fit, axis) =>
                            Math.Max(
                                DeviationsPerScale * fit.Scale,
                                UsualScatter(list.Source.Experiment.Axes[axis][0]) / 2
                            )
                    ),
                ];
                return new ObservedList(
                    list.Source,
                    list.FirstPeak,
                    [.. list.Offsets.Zip(fits, (offset, fit) => offset - fit.Centre)],
                    scatter,
                    Gate
                );
            }
        );

        var rates = judged
            .GroupBy(peak => (problem.Expected[peak].List, problem.Expected[peak].Kind))
            .ToDictionary(
                kind => kind.Key,
                kind =>
                    (kind.Count(peak => state.Matches[peak] >= 0) + GuessWeight)
                    / (kind.Sum(peak => problem.Expected[peak].Probability) + GuessWeight)
            );
        var expected = problem.Expected.Select(peak =>
            peak with
            {
                List = lists[peak.List],
                Probability = Math.Min(
                    1,
                    peak.Probability * (rates.TryGetValue((peak.List, peak.Kind), out var rate) ? rate : 1)
                ),
            }
        );
        double Unexplained(ObservedList list) =>
            Numbers.Clamp(
                state.Claims.Skip(list.FirstPeak).Take(list.Peaks.Length).Average(claims => claims == 0 ? 1.0 : 0),
                0.08,
                0.9
            );
        return new ShiftModel(
            new MatchingProblem(
                problem.Molecule,
                problem.Priors,
                [.. problem.Lists.Select(list => lists[list])],
                expected
            ),
            [.. problem.Lists.Select(Unexplained)],
            model.Fixed,
            new HeightEvidence(problem, state, matched.SelectMany(peaks => peaks))
        );
    }
}

using NmrAssign.ExpectedPeaks;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Measures each list's offsets, scatter, detection rates and share of unexplained peaks from a first answer.
/// </summary>
internal static class ListCalibration
{
    /// <summary>The picking error in ppm on an axis of an element.</summary>
    public static double UsualScatter(char element) =>
        element switch
        {
            'H' => Calibration.ProtonScatter,
            'N' => Calibration.NitrogenScatter,
            _ => Calibration.CarbonScatter,
        };

    /// <summary>The model before any answer.</summary>
    public static ShiftModel Guess(MatchingProblem problem, double[] fixedShifts)
    {
        var scaled = problem.Scaled(list => Calibration.ExpectedPerExplainedPeak * (1 - UsualUnexplainedShare(list)));
        return new ShiftModel(scaled, Array.ConvertAll(problem.Lists, UsualUnexplainedShare), fixedShifts);
    }

    /// <param name="trusted">For each atom, whether its shift in <paramref name="state"/> is probably right.</param>
    public static ShiftModel Learn(ShiftModel model, ShiftState state, bool[] trusted)
    {
        var problem = model.Problem;
        var trustedPeaks = Enumerable
            .Range(0, problem.Expected.Length)
            .Where(peak => problem.Expected[peak].Atoms.All(atom => state.Has(atom) && trusted[atom]))
            .ToList();
        var matched = trustedPeaks.Where(state.IsMatched).ToList();
        var matchedByList = matched.ToLookup(peak => problem.Expected[peak].List);
        var refitted = problem.Lists.ToDictionary(
            list => list,
            list => Refit(list, matchedByList[list], problem, state)
        );
        var factors = DetectionFactors(trustedPeaks, problem, state);

        Expectation Revise(Expectation peak)
        {
            var factor = factors.TryGetValue((peak.List, peak.Kind), out var measured) ? measured : 1;
            return peak with { List = refitted[peak.List], Probability = Math.Min(1, peak.Probability * factor) };
        }

        var lists = Array.ConvertAll(problem.Lists, list => refitted[list]);
        var revised = new MatchingProblem(problem.Molecule, problem.Priors, lists, problem.Expected.Select(Revise));
        var unexplained = Array.ConvertAll(problem.Lists, list => MeasuredUnexplainedShare(list, state));
        return new ShiftModel(revised, unexplained, model.Fixed, new HeightEvidence(problem, state, matched));
    }

    private static double UsualUnexplainedShare(ObservedList list)
    {
        var isNoesy = list.Source.Experiment.HasSomeNoe;
        return isNoesy ? Calibration.UnexplainedNoesyShare : Calibration.UnexplainedShare;
    }

    private static double MeasuredUnexplainedShare(ObservedList list, ShiftState state)
    {
        var share = list.PeakNumbers.Average(observed => state.Claims[observed] == 0 ? 1.0 : 0);
        return Numbers.Clamp(share, Calibration.LeastUnexplainedShare, Calibration.HighestUnexplainedShare);
    }

    /// <summary>The list with the offsets and scatter that its matched peaks show.</summary>
    private static ObservedList Refit(
        ObservedList list,
        IEnumerable<int> matched,
        MatchingProblem problem,
        ShiftState state
    )
    {
        double Residual(int peak, int axis) =>
            list.At(state.Matches[peak], axis) - state.Shifts[problem.Expected[peak].Atoms[axis]];

        var offsets = new double[list.Dimensions];
        var scatter = new double[list.Dimensions];
        for (var axis = 0; axis < list.Dimensions; axis++)
        {
            var residuals = matched.Select(peak => (Value: Residual(peak, axis), Weight: 1.0)).ToList();
            var guess = (Centre: 0.0, Scale: list.Scatter[axis] / Calibration.DeviationsPerScale);
            var fit = Numbers.FitStudent(residuals, guess, Calibration.GuessWeight);
            var leastScatter = Calibration.LeastScatterShare * UsualScatter(list.Source.Experiment.Axes[axis][0]);
            offsets[axis] = list.Offsets[axis] - fit.Centre;
            scatter[axis] = Math.Max(Calibration.DeviationsPerScale * fit.Scale, leastScatter);
        }

        return new ObservedList(list.Source, list.FirstPeak, offsets, scatter, Calibration.Gate);
    }

    /// <summary>For each kind of peak in each list, the number found over the number expected.</summary>
    private static Dictionary<(ObservedList List, string Kind), double> DetectionFactors(
        List<int> peaks,
        MatchingProblem problem,
        ShiftState state
    )
    {
        var factors = new Dictionary<(ObservedList List, string Kind), double>();
        foreach (var ofKind in peaks.GroupBy(peak => (problem.Expected[peak].List, problem.Expected[peak].Kind)))
        {
            var found = ofKind.Count(state.IsMatched);
            var expected = ofKind.Sum(peak => problem.Expected[peak].Probability);
            factors[ofKind.Key] = (found + Calibration.GuessWeight) / (expected + Calibration.GuessWeight);
        }

        return factors;
    }
}

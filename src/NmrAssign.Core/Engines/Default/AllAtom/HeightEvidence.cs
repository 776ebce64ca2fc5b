using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using NmrAssign.ExpectedPeaks;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The log odds, from its strength, that an observed peak is of one kind rather than unexplained.</summary>
/// <param name="Middle">The strength that favours neither.</param>
internal readonly record struct HeightTerm(double Slope, double Middle)
{
    public double At(double strength) => Slope * (strength - Middle);
}

/// <summary>
/// How strong each kind of expected peak is in its list. Short transfers give strong peaks; noise and distant NOEs give
/// weak ones.
/// </summary>
internal sealed class HeightEvidence
{
    // By the source list, since calibration replaces each observed list.
    private readonly Dictionary<(PeakList Source, string Kind), HeightTerm> terms = [];

    /// <param name="matched">Expected peaks that <paramref name="state"/> has probably matched rightly.</param>
    public HeightEvidence(MatchingProblem problem, ShiftState state, IEnumerable<int> matched)
    {
        Strengths = [.. problem.Lists.SelectMany(NormalScores)];
        var unexplainedMeans = problem.Lists.ToDictionary(list => list, list => MeanOfUnexplained(list, state));
        foreach (var peaks in matched.GroupBy(peak => (problem.Expected[peak].List, problem.Expected[peak].Kind)))
        {
            var (list, kind) = peaks.Key;
            var kindMean = MeanStrength([.. peaks.Select(state.ObservedPeakOf)]);
            var unexplainedMean = unexplainedMeans[list];

            // The log ratio of two normal densities with unit variance is linear.
            var slope = Heights.PeakWeight * (kindMean - unexplainedMean);
            terms.Add((list.Source, kind), new HeightTerm(slope, (kindMean + unexplainedMean) / 2));
        }
    }

    /// <summary>For each observed peak, its rank by height within its list, on a standard normal scale.</summary>
    public double[] Strengths { get; }

    /// <summary>The term is always 0 for a kind of which no peak was matched.</summary>
    public HeightTerm Of(Expectation peak) =>
        terms.TryGetValue((peak.List.Source, peak.Kind), out var term) ? term : default;

    /// <summary>Van der Waerden scores of the absolute heights.</summary>
    private static double[] NormalScores(ObservedList list)
    {
        var heights = Array.ConvertAll(list.Peaks, peak => Math.Abs(peak.Height ?? 0));
        return Array.ConvertAll(heights.Ranks(), rank => Normal.InvCDF(0, 1, rank / (heights.Length + 1)));
    }

    private double MeanOfUnexplained(ObservedList list, ShiftState state) =>
        MeanStrength([.. list.PeakNumbers.Where(observed => state.Claims[observed] == 0)]);

    private double MeanStrength(List<int> observedPeaks) =>
        observedPeaks.Sum(observed => Strengths[observed]) / (observedPeaks.Count + Heights.GuessWeight);
}

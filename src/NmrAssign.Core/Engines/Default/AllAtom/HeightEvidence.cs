using MathNet.Numerics.Distributions;
using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>How strong each kind of expected peak is in its list. Short transfers give strong peaks; noise and distant NOEs weak ones.</summary>
internal sealed class HeightEvidence
{
    private const double GuessWeight = 5;

    /// <summary>The peaks of one atom are strong or weak together, so they count for less than their number.</summary>
    private const double Trust = 0.7;

    private readonly Dictionary<(PeakList, string), (double Slope, double Middle)> kinds;

    /// <param name="matched">Expected peaks that <paramref name="state"/> has probably matched rightly.</param>
    public HeightEvidence(MatchingProblem problem, ShiftState state, IEnumerable<int> matched)
    {
        Strengths =
        [
            .. problem.Lists.SelectMany(list =>
                NormalScores([.. list.Peaks.Select(peak => Math.Abs(peak.Height ?? 0))])
            ),
        ];
        static double Mean(List<double> values) => values.Sum() / (values.Count + GuessWeight);
        var unexplained = problem.Lists.ToDictionary(
            list => list,
            list =>
                Mean([
                    .. Enumerable
                        .Range(list.FirstPeak, list.Peaks.Length)
                        .Where(peak => state.Claims[peak] == 0)
                        .Select(peak => Strengths[peak]),
                ])
        );
        kinds = matched
            .GroupBy(peak => (problem.Expected[peak].List, problem.Expected[peak].Kind))
            .ToDictionary(
                kind => (kind.Key.List.Source, kind.Key.Kind),
                kind =>
                {
                    // The log ratio of two normal densities with unit variance.
                    var (mine, theirs) = (
                        Mean([.. kind.Select(peak => Strengths[kind.Key.List.PeakOf[state.Matches[peak]]])]),
                        unexplained[kind.Key.List]
                    );
                    return (Trust * (mine - theirs), (mine + theirs) / 2);
                }
            );
    }

    /// <summary>For each observed peak, its rank by height within its list, on a standard normal scale.</summary>
    public double[] Strengths { get; }

    /// <summary>The term is the slope times the strength's excess over the middle.</summary>
    public (double Slope, double Middle) Of(Expectation peak) =>
        kinds.TryGetValue((peak.List.Source, peak.Kind), out var terms) ? terms : default;

    private static double[] NormalScores(double[] heights) =>
        Array.ConvertAll(MathNet.Numerics.Statistics.Statistics.Ranks(heights), rank =>
            Normal.InvCDF(0, 1, rank / (heights.Length + 1))
        );
}

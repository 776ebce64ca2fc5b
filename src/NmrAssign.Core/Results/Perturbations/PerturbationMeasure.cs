using NmrAssign.Statistics;

namespace NmrAssign.Results.Perturbations;

/// <summary>Compares the amides of two conditions, or of a series.</summary>
/// <param name="NitrogenWeight">What a ppm of 15N counts for against one of 1H.</param>
/// <param name="Threshold">In ppm; null to take it from the spread of the changes.</param>
/// <param name="RemovesOffset">Whether the median change, as from referencing, is taken off.</param>
internal sealed record PerturbationMeasure(
    double NitrogenWeight = PerturbationMeasure.UsualNitrogenWeight,
    double? Threshold = null,
    bool RemovesOffset = false
)
{
    public const double UsualNitrogenWeight = 0.14;

    /// <summary>In ppm. Peaks are not picked more exactly than this.</summary>
    private const double LeastThreshold = 0.01;

    /// <summary>How many robust standard deviations above the median a significant change lies.</summary>
    private const double Deviations = 3;

    /// <summary>The standard deviation of a normal distribution, over its median absolute deviation.</summary>
    private const double NormalSpread = 1.4826;

    private const int Decimals = 4;

    /// <summary>The last assignment, or each, against the first. A lone transfer goes against its prior.</summary>
    public List<ShiftPerturbation> Along(IReadOnlyList<Assignment> series, bool everyStep)
    {
        var states = series.Select(AmideState.Of).ToList();
        if (states.Count == 1)
        {
            const string Advice = "Give two assignments, a series (Trace-Assignment), or the result of a transfer.";
            states.Insert(0, AmideState.Before(series[0]) ?? throw new NmrDataException(Advice));
        }

        var steps = Enumerable.Range(1, states.Count - 1).Where(step => everyStep || step == states.Count - 1);
        return [.. steps.SelectMany(step => Between(states[0], states[step], step))];
    }

    private static void CheckNumbering(List<(AmideCall First, AmideCall Second)> pairs)
    {
        // A mutant differs in a few residues, and another numbering in most.
        if (2 * pairs.Count(pair => pair.First.Type != pair.Second.Type) > pairs.Count)
        {
            throw new NmrDataException(
                "The assignments have different residues under the same numbers. "
                    + "Make one anew on the other's sequence: $one.Shifts | New-Assignment -Sequence $other.Sequence."
            );
        }
    }

    private static (double H, double N) Change(AmideCall first, AmideCall second)
    {
        var sweep = Math.Max(first.Amide.SweepN, second.Amide.SweepN);
        return (second.Amide.H - first.Amide.H, Numbers.Wrap(second.Amide.N - first.Amide.N, sweep));
    }

    private static double ThresholdOf(List<double> combined)
    {
        var median = Numbers.Median(combined, fallback: 0);
        var spread = NormalSpread * Numbers.Median(combined.Select(change => Math.Abs(change - median)), fallback: 0);
        return Math.Round(Math.Max(LeastThreshold, median + (Deviations * spread)), Decimals);
    }

    private List<ShiftPerturbation> Between(AmideState first, AmideState second, int step)
    {
        var common = first.Calls.Keys.Intersect(second.Calls.Keys).ToList();
        CheckNumbering(common.ConvertAll(number => (first.Calls[number], second.Calls[number])));
        var changes = WithoutOffset(
            common.ToDictionary(number => number, number => Change(first.Calls[number], second.Calls[number]))
        );
        var threshold = Threshold ?? ThresholdOf([.. changes.Values.Select(Combine)]);
        ShiftPerturbation RowOf(int number)
        {
            first.Calls.TryGetValue(number, out var before);
            second.Calls.TryGetValue(number, out var after);
            var isMeasured = changes.TryGetValue(number, out var change);
            var unmeasured = after is null ? PerturbationStatus.Vanished : PerturbationStatus.Appeared;
            return new ShiftPerturbation(number, (after ?? before)!.Type)
            {
                Step = step,
                List = second.List,
                Status = isMeasured ? PerturbationStatus.Measured : unmeasured,
                DeltaH = isMeasured ? Math.Round(change.H, Decimals) : null,
                DeltaN = isMeasured ? Math.Round(change.N, Decimals) : null,
                Combined = isMeasured ? Math.Round(Combine(change), Decimals) : null,
                HeightRatio = before?.Height is 0 ? null : after?.Height / before?.Height,
                Threshold = threshold,
                Reliable = before is { Reliable: true } && after is { Reliable: true },
            };
        }

        return [.. first.Calls.Keys.Union(second.Calls.Keys).OrderBy(number => number).Select(RowOf)];
    }

    private double Combine((double H, double N) change) =>
        Math.Sqrt(Numbers.Square(change.H) + Numbers.Square(NitrogenWeight * change.N));

    private Dictionary<int, (double H, double N)> WithoutOffset(Dictionary<int, (double H, double N)> changes)
    {
        var offsetH = RemovesOffset ? Numbers.Median(changes.Values.Select(change => change.H), fallback: 0) : 0;
        var offsetN = RemovesOffset ? Numbers.Median(changes.Values.Select(change => change.N), fallback: 0) : 0;
        return changes.ToDictionary(item => item.Key, item => (item.Value.H - offsetH, item.Value.N - offsetN));
    }
}

using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>What the mappings say together: where they agree, and each shift's posterior ("Interpreting the results").</summary>
internal sealed class Inference(ScoringFunction model, MbaSettings settings)
{
    /// <summary>Keeps memory bounded where ambiguities multiply. The figures still cover every mapping.</summary>
    public const int MostListed = 10_000;

    private readonly Dictionary<(int System, int Next), double>[] weights = Collections.Make(
        model.Sequence.Length,
        _ => new Dictionary<(int System, int Next), double>()
    );

    private List<CandidateMapping> listed = [];
    private double? scale;
    private double total;

    public long Count { get; private set; }

    /// <summary>Best first.</summary>
    public List<CandidateMapping> Mappings => [.. listed.OrderByDescending(mapping => mapping.Gain).Take(MostListed)];

    public void Add(CandidateMapping mapping)
    {
        var weight = Math.Exp(mapping.Gain - (scale ??= mapping.Gain));
        (total, Count) = (total + weight, Count + 1);
        for (var position = 0; position < weights.Length; position++)
        {
            var pair = (mapping.Systems[position], mapping.Systems[position + 1]);
            weights[position][pair] = weights[position].GetOrAdd(pair, _ => 0) + weight;
        }

        listed.Add(mapping);
        listed = listed.Count < 2 * MostListed ? listed : Mappings;
    }

    public double Probability(CandidateMapping mapping) => Math.Exp(mapping.Gain - (scale ?? 0)) / total;

    /// <summary>The spin systems, and the wild card, that any mapping puts at a position.</summary>
    public List<(int System, double Probability)> At(int position) =>
        [
            .. weights[position]
                .GroupBy(pair => model.Origin[pair.Key.System], pair => pair.Value)
                .Select(same => (same.Key, Math.Min(1, same.Sum() / total))),
        ];

    /// <summary>The mean and standard deviation of a linking shift, over the mappings that observe it.</summary>
    public (double Shift, double Uncertainty)? Shift(int position, int atom)
    {
        var parts = Readings(position, atom);
        var weight = parts.Sum(part => part.Weight);
        var mean = parts.Sum(part => part.Weight * part.Mean) / weight;
        return parts.Count == 0
            ? null
            : (
                mean,
                Math.Sqrt(
                    parts.Sum(part => part.Weight * (Variance(atom, part.Gap) + Numbers.Square(part.Mean - mean)))
                        / weight
                )
            );
    }

    /// <summary>The probability of the mappings that put a linking shift within half a tolerance of its mean.</summary>
    public double Agreement(int position, int atom) =>
        Shift(position, atom) is var (mean, _)
            ? Math.Min(
                1,
                Readings(position, atom)
                    .Where(part => Math.Abs(part.Mean - mean) <= settings.Tolerance[atom] / 2)
                    .Sum(part => part.Weight) / total
            )
            : 0;

    private List<(double Weight, double Mean, double Gap)> Readings(int position, int atom) =>
        [
            .. weights[position]
                .Select(pair =>
                    (Weight: pair.Value, Own: model.Own(pair.Key.System), SeenByNext: model.Previous(pair.Key.Next))
                )
                .Select(part =>
                    (
                        part.Weight,
                        Mean: ScoringFunction.Average(part.Own, part.SeenByNext)[atom],
                        part.Own[atom] - part.SeenByNext[atom]
                    )
                )
                .Where(part => !double.IsNaN(part.Mean)),
        ];

    /// <summary>Of a Cauchy truncated at the tolerance. The paper gives no scale: a second reading narrows ours, and a gap between the two widens it.</summary>
    private double Variance(int atom, double gap)
    {
        var width = Math.Sqrt(
            double.IsNaN(gap)
                ? ScoringFunction.VarianceScale[atom]
                : (ScoringFunction.VarianceScale[atom] + (gap * gap / 2)) / 2
        );
        return (width * settings.Tolerance[atom] / Math.Atan(settings.Tolerance[atom] / width)) - (width * width);
    }
}

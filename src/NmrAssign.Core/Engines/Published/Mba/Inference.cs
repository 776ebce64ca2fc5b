using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// What the mappings say together: where they agree, and each shift's posterior ("Interpreting the results").
/// </summary>
internal sealed class Inference(ScoringFunction model, MbaSettings settings)
{
    /// <summary>Keeps memory bounded where ambiguities multiply. The figures still cover every mapping.</summary>
    private const int MostListed = 10_000;

    /// <summary>For each position, the summed weight of the mappings by what they put there and at the next.</summary>
    private readonly Dictionary<(int System, int Next), double>[] pairWeights = Collections.Make(
        model.Sequence.Length,
        _ => new Dictionary<(int System, int Next), double>()
    );

    private List<CandidateMapping> listed = [];

    /// <summary>Weights are posteriors relative to the first mapping's, so that they do not overflow.</summary>
    private double referenceGain;
    private double totalWeight;

    /// <summary>How many mappings were added, listed or not.</summary>
    public long Count { get; private set; }

    /// <summary>Best first.</summary>
    public List<CandidateMapping> BestMappings() =>
        [.. listed.OrderByDescending(mapping => mapping.Gain).Take(MostListed)];

    public void Add(CandidateMapping mapping)
    {
        if (Count == 0)
        {
            referenceGain = mapping.Gain;
        }

        var weight = WeightOf(mapping);
        totalWeight += weight;
        Count++;
        for (var position = 0; position < pairWeights.Length; position++)
        {
            var pair = (mapping.Systems[position], mapping.Systems[position + 1]);
            pairWeights[position].TryGetValue(pair, out var earlier);
            pairWeights[position][pair] = earlier + weight;
        }

        listed.Add(mapping);
        if (listed.Count >= 2 * MostListed)
        {
            listed = BestMappings();
        }
    }

    public double Probability(CandidateMapping mapping) => WeightOf(mapping) / totalWeight;

    /// <summary>The spin systems, and the wild card, that any mapping puts at a position in any reading.</summary>
    public List<(int System, double Probability)> SystemsAt(int position)
    {
        var bySystem = pairWeights[position].GroupBy(pair => model.Origin[pair.Key.System], pair => pair.Value);
        return [.. bySystem.Select(weights => (weights.Key, Math.Min(1, weights.Sum() / totalWeight)))];
    }

    /// <summary>The mean and standard deviation of a linking shift, in ppm; null if no mapping observes it.</summary>
    public (double Shift, double Uncertainty)? Shift(int position, int atom)
    {
        var mixture = MixtureOf(position, atom);
        if (mixture.Count == 0)
        {
            return null;
        }

        // The law of total variance: that within each component, and that between them.
        var mean = Expectation(mixture, part => part.Mean);
        var variance = Expectation(mixture, part => Variance(atom, part.Difference) + Numbers.Square(part.Mean - mean));
        return (mean, Math.Sqrt(variance));
    }

    /// <summary>The probability of the mappings that put a linking shift within half a tolerance of its mean.</summary>
    public double Agreement(int position, int atom)
    {
        var mixture = MixtureOf(position, atom);
        if (mixture.Count == 0)
        {
            return 0;
        }

        var mean = Expectation(mixture, part => part.Mean);
        var near = mixture.Where(part => Math.Abs(part.Mean - mean) <= settings.Tolerance[atom] / 2);
        return Math.Min(1, near.Sum(part => part.Weight) / totalWeight);
    }

    private static double Expectation(List<Component> mixture, Func<Component, double> value) =>
        mixture.Sum(part => part.Weight * value(part)) / mixture.Sum(part => part.Weight);

    private double WeightOf(CandidateMapping mapping) => Math.Exp(mapping.Gain - referenceGain);

    /// <summary>A shift's posterior has a component for each pair of spin systems that observes it.</summary>
    private List<Component> MixtureOf(int position, int atom)
    {
        var mixture = new List<Component>();
        foreach (var pair in pairWeights[position])
        {
            var own = model.Own(pair.Key.System);
            var seenByNext = model.Previous(pair.Key.Next);
            var mean = ScoringFunction.Average(own, seenByNext)[atom];
            if (!double.IsNaN(mean))
            {
                mixture.Add(new Component(pair.Value, mean, own[atom] - seenByNext[atom]));
            }
        }

        return mixture;
    }

    /// <summary>
    /// The variance of a Cauchy distribution that is truncated at the tolerance. The paper gives no scale: a second
    /// reading narrows ours, and a difference between the two widens it.
    /// </summary>
    private double Variance(int atom, double difference)
    {
        var squaredScale = ScoringFunction.VarianceScale[atom];
        if (!double.IsNaN(difference))
        {
            squaredScale = (squaredScale + (difference * difference / 2)) / 2;
        }

        var scale = Math.Sqrt(squaredScale);
        var tolerance = settings.Tolerance[atom];
        return (scale * tolerance / Math.Atan(tolerance / scale)) - (scale * scale);
    }

    /// <param name="Mean">Of the shift's one or two readings, in ppm.</param>
    /// <param name="Difference">Between the two; NaN if there is only one.</param>
    private readonly record struct Component(double Weight, double Mean, double Difference);
}

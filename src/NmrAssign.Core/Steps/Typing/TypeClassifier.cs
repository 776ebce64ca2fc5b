using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Typing;

/// <summary>
/// Types a residue and the one before it by Bayes' rule. With a sequence, the prior is its own pairs of neighbours;
/// without, the usual composition of proteins.
/// </summary>
internal sealed class TypeClassifier
{
    /// <summary>The first residue shows an amide only where the sequence omits a tag.</summary>
    private const double FirstResiduePrior = 1e-6;
    private const double LeastReadingShare = 1e-4;

    /// <summary>Leaves the prior standing for shifts that fit no type.</summary>
    private const double LeastLikelihood = 1e-300;

    private readonly Sample sample;
    private readonly List<Hypothesis> hypotheses = [];

    public TypeClassifier(ProteinSequence? sequence, Sample sample)
    {
        this.sample = sample;
        if (sequence is null)
        {
            AddEveryPair();
        }
        else
        {
            AddPairsOf(sequence);
        }
    }

    /// <summary>The types of a root's residue and of the one before it, each likeliest first.</summary>
    public (List<ResidueTypeProbability> Own, List<ResidueTypeProbability> Previous) Classify(Root root)
    {
        var readings = Array.FindAll(root.Readings, reading => reading.Share > LeastReadingShare);
        var weights = hypotheses.ConvertAll(pair => pair.Prior * Likelihood(pair, root.Amide, readings));
        return (Marginal(weights, types => types.Type), Marginal(weights, types => types.Previous));
    }

    private static double Likelihood(Hypothesis hypothesis, Amide amide, Reading[] readings)
    {
        double sum = 0;
        foreach (var reading in readings)
        {
            var weight = reading.WeightAt(hypothesis.Types.Previous, hypothesis.Types.Type);
            sum += weight * hypothesis.Own.Density(amide, reading.Own) * hypothesis.Previous.Density(reading.Previous);
        }

        return LeastLikelihood + sum;
    }

    /// <summary>Sums the hypotheses' weights by the type that they give to one of the two residues.</summary>
    private List<ResidueTypeProbability> Marginal(List<double> weights, Func<Neighbourhood, char> typeOf)
    {
        var total = weights.Sum();
        var byType = Enumerable.Range(0, weights.Count).GroupBy(k => typeOf(hypotheses[k].Types), k => weights[k]);
        var types = byType.Select(ofType => new ResidueTypeProbability(ofType.Key, ofType.Sum() / total));
        return [.. types.OrderByDescending(type => type.Probability)];
    }

    private void AddEveryPair()
    {
        foreach (var previous in AminoAcids.Letters)
        {
            foreach (var type in AminoAcids.Letters)
            {
                var prior = ShiftStatistics.Abundance(previous) * ShiftStatistics.Abundance(type);
                Add(new Neighbourhood(previous, type, AminoAcids.Unknown), prior);
            }
        }
    }

    private void AddPairsOf(ProteinSequence sequence)
    {
        for (var position = 0; position < sequence.Length; position++)
        {
            var previous = sequence.LetterAt(position - 1);
            var next = sequence.LetterAt(position + 1);
            var prior = position == 0 ? FirstResiduePrior : 1;
            Add(new Neighbourhood(previous, sequence.Letters[position], next), prior);
        }
    }

    private void Add(Neighbourhood types, double prior)
    {
        var previousModel = ResidueModel.Of(types.Previous, sample, next: types.Type);
        hypotheses.Add(new Hypothesis(types, prior, types.Model(sample), previousModel));
    }

    /// <summary>Types that a spin system's two residues may have, with their shift densities.</summary>
    private sealed record Hypothesis(Neighbourhood Types, double Prior, ResidueModel Own, ResidueModel Previous);
}

using NmrAssign.Statistics;

namespace NmrAssign.Methods.Bayesian;

/// <summary>Checks an answer against the data as a whole.</summary>
internal static class DataFit
{
    private const double LeastDisorder = 0.03;
    private const double MostDisorder = 0.97;

    /// <summary>Amide protons of a disordered protein all lie between these shifts, those of a folded one about half.</summary>
    public static double GuessDisorder(IReadOnlyList<Grouping.Root> roots) => Numbers.Clamp(
        ((roots.Sum(root => root.Amide.H is > 7.85 and < 8.7 ? root.BackboneProbability
            : 0) / (1e-9 + roots.Sum(root => root.BackboneProbability))) - 0.6) / 0.4,
        LeastDisorder,
        0.8);

    /// <summary>The share of random coil under which the placed residues are likeliest.</summary>
    public static double FitDisorder(ChainModel chain, int[] sample)
    {
        var (folded, coil) = (Model(0), Model(1));
        Typing.SequenceModel Model(double disorder) => new(chain.Residues.Sequence, chain.Residues.Sample with { Disorder = disorder });
        var ratios = Placed(chain, sample).Select(item => coil.Own(item.Position).Density(item.Amide, item.Reading.Own)
            / (1e-300 + folded.Own(item.Position).Density(item.Amide, item.Reading.Own))).ToList();
        return Numbers.ArgMax(0.5, MostDisorder - 0.5, 0.01, share => ratios.Sum(ratio => Math.Log(1 - share + (share * ratio))));
    }

    /// <summary>
    /// Any sequence offers short stretches that fit by chance. Only the right one takes most good spin systems in long
    /// linked runs whose types fit. This is the mean log ratio of the types, over all the roots that look like residues.
    /// </summary>
    public static (double Typing, double Placed, double Linked) Measure(ChainModel chain, int[] sample)
    {
        var generic = new GenericResidue(chain.Residues.Sample);
        var placed = Placed(chain, sample).ToList();
        var expected = Math.Min(chain.Residues.Sequence.AmideCount, chain.Roots.Sum(root => root.BackboneProbability));
        var typing = placed.Select(item => Math.Log(1e-9 + chain.Residues.TypeRatio(item.Position, item.Amide, item.Reading, generic))).ToList();
        var linked = placed.Count(item => sample.ElementAtOrDefault(item.Position + 1) is var next and >= 0 && item.Position + 1 < sample.Length
            && chain.Links.Ratio(item.Reading.Own, chain.States[next].Reading.Previous, shifts => generic.Density(shifts)) > 2);
        return (typing.DefaultIfEmpty().Average(), placed.Count / Math.Max(1, expected), linked / Math.Max(1.0, placed.Count));
    }

    private static IEnumerable<(int Position, Proteins.Amide Amide, Grouping.Reading Reading)> Placed(ChainModel chain, int[] sample) => sample
        .Select((state, position) => (state, position))
        .Where(item => item.state >= 0)
        .Select(item => (item.position, chain.Roots[chain.States[item.state].Root].Amide, chain.States[item.state].Reading));
}

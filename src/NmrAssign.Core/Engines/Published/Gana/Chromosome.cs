namespace NmrAssign.Engines.Published.Gana;

/// <summary>A candidate solution: one <see cref="Gene"/> for each residue. Offspring overwrite its genes.</summary>
internal sealed class Chromosome(int length)
{
    private const long FnvPrime = 1_099_511_628_211;

    public int[] Genes { get; } = new int[length];

    /// <summary>What chromosomes are ranked by: the paper's fitness plus our plausibility, if any.</summary>
    public double Merit { get; private set; }

    /// <summary>Stands in for the genes when identical chromosomes are looked for.</summary>
    public long Hash { get; private set; }

    /// <summary>Brings <see cref="Merit"/> and <see cref="Hash"/> up to date with the genes.</summary>
    public void Evaluate(SearchSpace space)
    {
        long hash = 0;
        foreach (var gene in Genes)
        {
            hash = unchecked((hash * FnvPrime) + gene);
        }

        Hash = hash;
        Merit = Fitness.Of(Genes, space.Links) + (space.Plausibility?.Of(Genes) ?? 0);
    }

    public Chromosome Copy()
    {
        var copy = new Chromosome(Genes.Length) { Merit = Merit, Hash = Hash };
        Genes.CopyTo(copy.Genes, 0);
        return copy;
    }
}

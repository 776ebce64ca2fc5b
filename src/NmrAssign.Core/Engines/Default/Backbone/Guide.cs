namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Where the round before used each root. It only decides which candidates are kept, never their weights: roots that have a
/// place elsewhere make room for those that have none.
/// </summary>
internal sealed class Guide
{
    /// <summary>The factor on the rank of a root that is surely elsewhere, and of one that is surely here.</summary>
    private const double Elsewhere = 0.01;
    private const double Here = 1e4;
    private const double LeastShare = 1e-4;

    private readonly List<(int Root, double Share)>[] uses;
    private readonly double[] freedoms;

    /// <param name="successors">For each root of <paramref name="chain"/>, its number among the new roots, or -1.</param>
    public Guide(ChainModel chain, PricedChain priced, Posterior posterior, int[] successors, int rootCount)
    {
        var surest = new double[rootCount];
        uses = Collections.Make(chain.Length, position =>
        {
            var (roots, marginals) = (chain.Positions[position].Roots, priced.Marginals[position]);
            var shares = Enumerable
                .Range(0, roots.Length)
                .Where(k => marginals[k] > LeastShare)
                .Select(k => (Root: roots[k], Share: marginals[k]))
                .Concat(
                    posterior
                        .At(position)
                        .Select(option => (chain.States[option.State].Root, Share: option.Probability))
                )
                .Where(use => successors[use.Root] >= 0)
                .GroupBy(
                    use => successors[use.Root],
                    (root, same) => (Root: root, Share: same.Sum(use => use.Share) / 2)
                )
                .ToList();
            shares.ForEach(use => surest[use.Root] = Math.Max(surest[use.Root], use.Share));
            return shares;
        });
        freedoms = Array.ConvertAll(surest, share => Math.Pow(Elsewhere, share * share));
    }

    /// <summary>For each root, the factor on the rank of its candidates.</summary>
    public double[] At(int position)
    {
        double[] hopes = [.. freedoms];
        uses[position].ForEach(use => hopes[use.Root] += Here * use.Share);
        return hopes;
    }
}

using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>How many of a position's candidates go on to the next stage of the search.</summary>
/// <param name="LeastShareOfRoot">Of a root's likeliest reading, the share that another must reach.</param>
internal sealed record CandidateLimit(int MostCandidates, double LeastShareOfRoot, double LeastMarginal)
{
    /// <summary>The indices of the candidates that are kept, likeliest first.</summary>
    /// <param name="marginals">For each candidate of the position.</param>
    public int[] Select(ChainModel chain, int position, double[] marginals)
    {
        var likeliestFirst = Collections.Make(marginals.Length, k => k);
        Array.Sort(Array.ConvertAll(marginals, marginal => -marginal), likeliestFirst);

        var roots = chain.Positions[position].Roots;
        var readingsKept = new int[chain.Roots.Count];
        var highest = new double[chain.Roots.Count];
        var kept = new List<int>();
        foreach (var k in likeliestFirst)
        {
            var root = roots[k];
            highest[root] = Math.Max(highest[root], marginals[k]);
            var isPlausible = marginals[k] > Math.Max(LeastMarginal, LeastShareOfRoot * highest[root]);
            if (isPlausible && kept.Count < MostCandidates && readingsKept[root] < Pruning.MostReadingsPerRoot)
            {
                readingsKept[root]++;
                kept.Add(k);
            }
        }

        return [.. kept];
    }
}

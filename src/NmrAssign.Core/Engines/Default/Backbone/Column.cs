namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The options at one position of a lattice: a gap, and then the candidates that were kept.</summary>
/// <param name="Marginals">Rough ones, from the earlier stages. They steer the moves, but not their outcome.</param>
/// <param name="Links">The factor between each option of the position before (rows) and each of these.</param>
internal sealed record Column(int[] States, int[] Roots, double[] Weights, double[] Marginals, float[] Links)
{
    public const int GapOption = 0;

    /// <summary>The root of <see cref="GapOption"/>.</summary>
    public const int NoRoot = -1;

    public int Count => States.Length;

    public double Link(int optionBefore, int option) => Links[(optionBefore * Count) + option];

    /// <summary>The marginals summed over each root's readings.</summary>
    public IEnumerable<(int Root, double Marginal)> RootMarginals() =>
        Enumerable
            .Range(1, Count - 1)
            .GroupBy(option => Roots[option], option => Marginals[option])
            .Select(sameRoot => (sameRoot.Key, sameRoot.Sum()));
}

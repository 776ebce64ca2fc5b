using NmrAssign.SpinSystems;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Where the round before used each root. It only decides which candidates are kept, never their weights: roots that
/// have a place elsewhere make room for those that have none, or that link to a probable neighbour.
/// </summary>
internal sealed class Guide
{
    /// <summary>The new number of a root that has been dropped since.</summary>
    public const int Dropped = -1;

    /// <summary>For each position, the roots that stood there.</summary>
    private readonly List<RootShare>[] shares;

    /// <summary>For each root, a factor that is the smaller the more surely it stood somewhere.</summary>
    private readonly double[] elsewhereFactors;

    /// <summary>For each position, the readings that probably stood there.</summary>
    private readonly (Reading Reading, double Probability)[][] readings;

    /// <param name="newRootNumbers">For each root of the solution, its number among the new roots.</param>
    public Guide(ChainSolution solution, int[] newRootNumbers, int newRootCount)
    {
        shares = Collections.Make(solution.Chain.Length, position => SharesAt(solution, position, newRootNumbers));
        readings = Collections.Make(solution.Chain.Length, position => ProbableReadings(solution, position));
        var surest = new double[newRootCount];
        foreach (var (root, share) in shares.SelectMany(atPosition => atPosition))
        {
            surest[root] = Math.Max(surest[root], share);
        }

        elsewhereFactors = Array.ConvertAll(surest, share => Math.Pow(Guidance.ElsewhereFactor, share * share));
    }

    /// <summary>For each root, the factor on the rank of its candidates at a position.</summary>
    public double[] RankFactorsAt(int position)
    {
        double[] factors = [.. elsewhereFactors];
        foreach (var (root, share) in shares[position])
        {
            factors[root] += Guidance.HereFactor * share;
        }

        return factors;
    }

    /// <summary>None outside the sequence.</summary>
    public (Reading Reading, double Probability)[] ReadingsAt(int position) =>
        position >= 0 && position < readings.Length ? readings[position] : [];

    /// <summary>Each probable root in its likeliest reading.</summary>
    private static (Reading, double)[] ProbableReadings(ChainSolution solution, int position) =>
        solution
            .Posterior.RootsAt(position, solution.Chain)
            .Where(item => item.Probability >= Guidance.LeastNeighbourProbability)
            .Select(item => (item.State.Reading, item.Probability))
            .ToArray();

    /// <summary>Each root's probability at a position, as the mean of the priced solution and the samples.</summary>
    private static List<RootShare> SharesAt(ChainSolution solution, int position, int[] newRootNumbers)
    {
        var chain = solution.Chain;
        var priced = chain
            .Positions[position]
            .Roots.Zip(solution.Priced.Marginals[position], (root, marginal) => new RootShare(root, marginal))
            .Where(item => item.Share > Guidance.LeastMarginal);
        var sampled = solution
            .Posterior.At(position)
            .Select(item => new RootShare(chain.States[item.State].Root, item.Probability));
        return priced
            .Concat(sampled)
            .GroupBy(item => newRootNumbers[item.Root], item => item.Share)
            .Where(sameRoot => sameRoot.Key != Dropped)
            .Select(sameRoot => new RootShare(sameRoot.Key, sameRoot.Sum() / 2))
            .ToList();
    }

    private readonly record struct RootShare(int Root, double Share);
}

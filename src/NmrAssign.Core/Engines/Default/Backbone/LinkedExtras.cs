using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Roots that are no residues link too, since tags, partners and minor forms come in runs. So a clear link says that
/// two roots are neighbours, but hardly that they belong to the sequence: it keeps a factor when both are left out.
/// </summary>
/// <remarks>
/// The chain has no factors for what is left out. Dividing both roots' weights by the factor, and multiplying their
/// link by it, gives the same odds.
/// </remarks>
internal sealed class LinkedExtras
{
    private readonly double[] rootFactors;
    private readonly List<(int From, int To, double Factor)> pairs = [];

    /// <param name="linkRate">The prior probability that one particular extra root follows another.</param>
    public LinkedExtras(IReadOnlyList<Root> roots, LinkModel links, Sample sample, double linkRate, RunContext run)
    {
        rootFactors = Collections.Make(roots.Count, _ => 1.0);
        foreach (var (from, to, ratio) in ClearLinks.Among(ClearLinks.OfStrongRoots(roots), links, sample, run))
        {
            var factor = Math.Min(Extras.HighestLinkFactor, 1 + (linkRate * ratio));
            pairs.Add((from, to, factor));
            rootFactors[from] /= factor;
            rootFactors[to] /= factor;
        }
    }

    /// <summary>The link rate among the roots that an answer leaves out.</summary>
    public double FitLinkRate(ChainSolution solution)
    {
        var placed = solution.Chain.Placed(solution.Answer).Select(item => item.Root).ToHashSet();
        var extras = solution
            .Chain.Roots.Where((_, root) => !placed.Contains(root))
            .Sum(root => root.BackboneProbability);
        var linked = pairs.Count(pair => !placed.Contains(pair.From) && !placed.Contains(pair.To));
        return (linked + Extras.LinkPseudocount) / Numbers.Square(extras + Extras.RootPseudocount);
    }

    public double FactorOn(int root) => rootFactors[root];

    /// <summary>The given factors on pairs of roots, times those of the clear links.</summary>
    public Dictionary<int, double>?[] WithContacts(Dictionary<int, double>?[]? given)
    {
        var contacts = given ?? new Dictionary<int, double>?[rootFactors.Length];
        AmideContacts.Multiply(contacts, pairs);
        return contacts;
    }
}

using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A link between two roots that no rival comes near, whatever the sequence.</summary>
/// <param name="Ratio">Its likelihood ratio against chance.</param>
internal sealed record ClearLink(int From, int To, double Ratio);

/// <summary>Finds the pairs of roots that match each other far better than chance and than any other does.</summary>
internal static class ClearLinks
{
    /// <param name="readings">For each root, how it is read; null for one that is to be passed over.</param>
    public static List<ClearLink> Among(Reading?[] readings, LinkModel links, Sample sample, RunContext run)
    {
        var generic = new GenericResidue(sample);
        Func<LinkShifts, double> chance = shifts => generic.Density(shifts);
        var roots = Enumerable.Range(0, readings.Length).Where(root => readings[root] is not null).ToArray();
        var ratios = run.InParallel(roots.Length, k =>
            Array.ConvertAll(roots, to =>
                to == roots[k] ? 0 : links.Ratio(readings[roots[k]]!.Own, readings[to]!.Previous, chance)
            )
        );

        var unseenOdds = Clarity.UnseenNeighbourOdds * roots.Length;
        var clear = new List<ClearLink>();
        for (var from = 0; from < roots.Length; from++)
        {
            var best = ratios[from].Max();
            var to = Array.IndexOf(ratios[from], best);
            bool StandsOut(double total) => best > Clarity.ClearShare * (total + unseenOdds);

            if (StandsOut(ratios[from].Sum()) && StandsOut(ratios.Sum(row => row[to])))
            {
                clear.Add(new ClearLink(roots[from], roots[to], best));
            }
        }

        return clear;
    }

    /// <summary>The likeliest reading of each root that is probably a backbone amide.</summary>
    public static Reading?[] OfStrongRoots(IReadOnlyList<Root> roots) =>
        [.. roots.Select(root => root.BackboneProbability > Clarity.StrongRootProbability ? root.Readings[0] : null)];
}

using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>Finds the likely links among spin systems, without a sequence.</summary>
internal sealed class LinkFinder
{
    private const double LeastReadingShare = 1e-3;

    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly Reading[][] readings;
    private readonly Func<LinkShifts, double> genericDensity;
    private readonly Func<int, int, double> contactRatio;

    private LinkFinder(IReadOnlyList<SpinSystem> systems, bool deuterated, RunContext run)
    {
        this.systems = systems;
        contactRatio = AmideContacts.Among(systems, run);
        var sample = SampleGuess.FromSpinSystems(systems, deuterated);
        var generic = new GenericResidue(sample);
        genericDensity = shifts => generic.Density(shifts);
        var roots = new SpinSystemRoots(systems, amideCount: systems.Count, sample).Roots;
        readings =
        [
            .. roots.Select(root => Array.FindAll(root.Readings, reading => reading.Share > LeastReadingShare)),
        ];
    }

    /// <summary>
    /// Every pair that matches on some atom better than by chance, in the order of the first spin system and then
    /// likeliest first. The usual tolerances find the links to which the final ones are fitted.
    /// </summary>
    public static List<SpinSystemLink> Find(IReadOnlyList<SpinSystem> systems, bool deuterated, RunContext run)
    {
        var links = Candidates(systems, deuterated, run);
        var sorted = links.OrderBy(link => link.From).ThenByDescending(link => link.Probability);
        return [.. sorted.Select(link => Present(link, systems))];
    }

    /// <summary>The same links, by the indices of their spin systems.</summary>
    public static List<LinkCandidate> Candidates(IReadOnlyList<SpinSystem> systems, bool deuterated, RunContext run)
    {
        var finder = new LinkFinder(systems, deuterated, run);
        var usualModel = LinkModel.For(systems);
        var firstLinks = finder.Links(usualModel, run);
        var neighbours = firstLinks.ConvertAll(link =>
            (link.FromReading.Own, link.ToReading.Previous, link.Probability)
        );

        return finder.Links(usualModel.Refit(neighbours), run);
    }

    private List<LinkCandidate> Links(LinkModel model, RunContext run)
    {
        var bySystem = run.InParallel(systems.Count, from =>
        {
            var others = Enumerable.Range(0, systems.Count).Where(to => to != from);
            return others.Select(to => Compare(from, to, model)).ToList();
        });
        return LinkCompetition.Resolve(bySystem.SelectMany(candidates => candidates), systems);
    }

    private LinkCandidate Compare(int from, int to, LinkModel model)
    {
        double total = 0;
        var highest = double.NegativeInfinity;
        var bestFrom = readings[from][0];
        var bestTo = readings[to][0];
        foreach (var first in readings[from])
        {
            foreach (var second in readings[to])
            {
                var weight = first.Share * second.Share * model.Ratio(first.Own, second.Previous, genericDensity);
                total += weight;
                if (weight > highest)
                {
                    highest = weight;
                    bestFrom = first;
                    bestTo = second;
                }
            }
        }

        var contact = contactRatio(from, to);
        return new LinkCandidate(from, to, total * contact, bestFrom, bestTo) { HasContact = contact > 1 };
    }

    private static SpinSystemLink Present(LinkCandidate link, IReadOnlyList<SpinSystem> systems) =>
        new(
            systems[link.From],
            systems[link.To],
            score: Math.Log(link.Ratio),
            link.Probability,
            link.FromReading.Own,
            link.ToReading.Previous
        );
}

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

    private LinkFinder(IReadOnlyList<SpinSystem> systems, bool deuterated)
    {
        this.systems = systems;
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
        var finder = new LinkFinder(systems, deuterated);
        var usualModel = LinkModel.For(systems);
        var firstLinks = finder.Links(usualModel, run);
        var neighbours = firstLinks.ConvertAll(link =>
            (link.FromReading.Own, link.ToReading.Previous, link.Probability)
        );

        var links = finder.Links(usualModel.Refit(neighbours), run);
        return [.. links.OrderBy(link => link.From).ThenByDescending(link => link.Probability).Select(finder.Present)];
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

        return new LinkCandidate(from, to, total, bestFrom, bestTo);
    }

    private SpinSystemLink Present(LinkCandidate link) =>
        new(
            systems[link.From],
            systems[link.To],
            score: Math.Log(link.Ratio),
            link.Probability,
            link.FromReading.Own,
            link.ToReading.Previous
        );
}

using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>Finds the likely links among spin systems, without a sequence.</summary>
internal static class LinkFinder
{
    /// <summary>The chance that a residue's neighbour has no spin system: a Pro, a lost amide, or the end of the chain.</summary>
    private const double LooseEndRate = 0.12;
    private const double LeastReadingShare = 1e-3;
    private const int Sweeps = 30;

    /// <summary>Every pair that matches on some atom better than chance, in the order of the first spin system, likeliest first.</summary>
    public static List<SpinSystemLink> Find(IReadOnlyList<SpinSystem> systems, bool deuterated, RunContext run)
    {
        var sample = SampleGuess.FromSpinSystems(systems, deuterated);
        var generic = new GenericResidue(sample);
        var readings = new SpinSystemRoots(systems, systems.Count, sample)
            .Roots.Select(root => root.Readings.Where(reading => reading.Share > LeastReadingShare).ToArray())
            .ToArray();
        List<Match> Matches(LinkModel model)
        {
            var found = run.InParallel(systems.Count, from =>
                Enumerable
                    .Range(0, systems.Count)
                    .Where(to => to != from)
                    .Select(to => Compare(from, to, readings, model, generic))
                    .ToList()
            );
            return Compete([.. found.SelectMany(matches => matches)], systems);
        }

        var usual = LinkModel.For(systems);
        var fitted = usual.Refit([
            .. Matches(usual).Select(match => (match.Own.Own, match.Next.Previous, match.Probability)),
        ]);
        return
        [
            .. Matches(fitted)
                .OrderBy(match => match.From)
                .ThenByDescending(match => match.Probability)
                .Select(match => new SpinSystemLink(
                    systems[match.From],
                    systems[match.To],
                    Math.Log(match.Ratio),
                    match.Probability,
                    match.Own.Own,
                    match.Next.Previous
                )),
        ];
    }

    private static Match Compare(int from, int to, Reading[][] readings, LinkModel model, GenericResidue generic)
    {
        Func<LinkShifts, double> density = shifts => generic.Density(shifts);
        var (total, highest, best) = (0.0, -1.0, (Own: readings[from][0], Next: readings[to][0]));
        foreach (var own in readings[from])
        {
            foreach (var next in readings[to])
            {
                var weight = own.Share * next.Share * model.Ratio(own.Own, next.Previous, density);
                total += weight;
                if (weight > highest)
                {
                    (highest, best) = (weight, (own, next));
                }
            }
        }

        return new Match(from, to, total, best.Own, best.Next);
    }

    /// <summary>Belief propagation over the matching of successors to predecessors.</summary>
    private static List<Match> Compete(List<Match> all, IReadOnlyList<SpinSystem> systems)
    {
        // Pairs that say nothing, because a shift is missing, are no links, but they remain rivals to those that are.
        bool IsLink(Match match) => match.Ratio > 1 && (match.Own.Own.Mask & match.Next.Previous.Mask) != 0;
        double Odds(Match match) =>
            match.Ratio
            * (1 - LooseEndRate)
            / (LooseEndRate * LooseEndRate * systems.Count)
            * (systems[match.From].BackboneProbability ?? 1)
            * (systems[match.To].BackboneProbability ?? 1);

        var rivals = all.Where(match => match.Ratio > 0.1).ToList();
        var odds = rivals.Select(Odds).ToArray();
        var (offers, welcomes) = (new double[odds.Length], Collections.Make(odds.Length, _ => 1.0));
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            var (outgoing, incoming) = (new double[systems.Count], new double[systems.Count]);
            for (var k = 0; k < odds.Length; k++)
            {
                outgoing[rivals[k].From] += odds[k] * welcomes[k];
            }

            for (var k = 0; k < odds.Length; k++)
            {
                incoming[rivals[k].To] += offers[k] =
                    odds[k] / (1 + Math.Max(0, outgoing[rivals[k].From] - (odds[k] * welcomes[k])));
            }

            for (var k = 0; k < odds.Length; k++)
            {
                welcomes[k] = (welcomes[k] + (1 / (1 + Math.Max(0, incoming[rivals[k].To] - offers[k])))) / 2;
            }
        }

        return
        [
            .. rivals
                .Select(
                    (match, k) => match with { Probability = offers[k] * welcomes[k] / (1 + (offers[k] * welcomes[k])) }
                )
                .Where(IsLink),
        ];
    }

    private readonly record struct Match(
        int From,
        int To,
        double Ratio,
        Reading Own,
        Reading Next,
        double Probability = 0
    );
}

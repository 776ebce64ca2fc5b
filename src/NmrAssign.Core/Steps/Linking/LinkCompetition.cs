namespace NmrAssign.Steps.Linking;

/// <summary>
/// The probabilities of links, given that a spin system has at most one successor and one predecessor: sum-product
/// belief propagation over a bipartite matching.
/// </summary>
internal static class LinkCompetition
{
    /// <summary>The chance that a neighbour has no spin system: a Pro, a lost amide, or the end of the chain.</summary>
    private const double LooseEndRate = 0.12;
    private const double LeastRivalRatio = 0.1;
    private const int Sweeps = 30;

    /// <summary>The supported candidates, with their probabilities.</summary>
    public static List<LinkCandidate> Resolve(IEnumerable<LinkCandidate> candidates, IReadOnlyList<SpinSystem> systems)
    {
        // Pairs that say nothing, because a shift is missing, are no links, but they remain rivals to those that are.
        var rivals = candidates.Where(candidate => candidate.Ratio > LeastRivalRatio).ToList();
        var oddsAlone = rivals.Select(rival => OddsAlone(rival, systems)).ToArray();
        var odds = Propagate(rivals, oddsAlone, systems.Count);
        var weighed = rivals.Select((rival, k) => rival with { Probability = odds[k] / (1 + odds[k]) });
        return [.. weighed.Where(rival => rival.IsSupported)];
    }

    /// <summary>The odds of a link against two loose ends, if it had no rivals.</summary>
    private static double OddsAlone(LinkCandidate link, IReadOnlyList<SpinSystem> systems)
    {
        var odds = link.Ratio * (1 - LooseEndRate) / (LooseEndRate * LooseEndRate * systems.Count);
        return odds * (systems[link.From].BackboneProbability ?? 1) * (systems[link.To].BackboneProbability ?? 1);
    }

    /// <summary>The odds of each link among its rivals.</summary>
    private static double[] Propagate(List<LinkCandidate> links, double[] oddsAlone, int systemCount)
    {
        // The forward message is a link's odds among the links that leave the same spin system. The backward message is
        // the probability that no other link enters the same spin system.
        var forward = new double[links.Count];
        var backward = Collections.Make(links.Count, _ => 1.0);
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            var leaving = new double[systemCount];
            for (var k = 0; k < links.Count; k++)
            {
                leaving[links[k].From] += oddsAlone[k] * backward[k];
            }

            var entering = new double[systemCount];
            for (var k = 0; k < links.Count; k++)
            {
                var othersLeaving = Math.Max(0, leaving[links[k].From] - (oddsAlone[k] * backward[k]));
                forward[k] = oddsAlone[k] / (1 + othersLeaving);
                entering[links[k].To] += forward[k];
            }

            for (var k = 0; k < links.Count; k++)
            {
                // Damping by a half keeps the messages from oscillating.
                var othersEntering = Math.Max(0, entering[links[k].To] - forward[k]);
                backward[k] = (backward[k] + (1 / (1 + othersEntering))) / 2;
            }
        }

        return Collections.Make(links.Count, k => forward[k] * backward[k]);
    }
}

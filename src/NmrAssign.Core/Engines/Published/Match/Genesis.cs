namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 5 of Volk et al. (2008): random fragments, longest first, each at its best free position.</summary>
internal static class Genesis
{
    public static Individual Create(TemplateGraph template, FragmentBuffer buffer, Individual pinned, Random random)
    {
        var individual = new Individual(template);
        individual.CopyFrom(pinned);
        var order = new int[template.Active.Length];
        foreach (var roots in buffer.ByLength)
        {
            var left = 0;
            for (var root = 0; root < roots.Length; root++)
            {
                order[left] = root;
                left += individual.PositionOf(roots[root][0].Systems[0]) < 0 ? 1 : 0;
            }

            while (left > 0)
            {
                var pick = (int)(random.NextDouble() * left);
                var fragments = roots[order[pick]];
                order[pick] = order[--left];
                Map(template, individual, fragments[(int)(random.NextDouble() * fragments.Length)]);
            }
        }

        return individual;
    }

    private static void Map(TemplateGraph template, Individual individual, CandidateFragment fragment)
    {
        var systems = fragment.Systems;
        foreach (var system in systems)
        {
            if (individual.PositionOf(system) >= 0)
            {
                return;
            }
        }

        var (best, highest) = (-1, 0.0);
        foreach (var (start, score) in fragment.Places)
        {
            var end = start;
            while (end < start + systems.Length && individual[end] < 0)
            {
                end++;
            }

            if (
                end == start + systems.Length
                && score
                    + template.Links[individual[start - 1], systems[0]]
                    + template.Links[systems[systems.Length - 1], individual[end]]
                    is var total
                && total > highest
            )
            {
                (best, highest) = (start, total);
            }
        }

        for (var k = 0; k < systems.Length && best >= 0; k++)
        {
            individual.Put(best + k, systems[k]);
        }
    }
}

namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 5 of Volk et al. (2008): random fragments, longest first, each at its best free position.</summary>
internal sealed class Genesis(TemplateGraph template, FragmentBuffer buffer, Random random)
{
    private readonly List<int> untriedGroups = [];

    /// <param name="pinned">Holds the assignments that the user has fixed.</param>
    public Individual Create(Individual pinned)
    {
        var individual = new Individual(template);
        individual.CopyFrom(pinned);
        foreach (var groups in buffer.ByLength)
        {
            MapOneOfEach(individual, groups);
        }

        return individual;
    }

    private static bool IsAnyPlaced(Individual individual, int[] systems)
    {
        foreach (var system in systems)
        {
            if (individual.IsPlaced(system))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasRoom(Individual individual, int start, int length)
    {
        for (var position = start; position < start + length; position++)
        {
            if (!individual.IsEmpty(position))
            {
                return false;
            }
        }

        return true;
    }

    /// <param name="groups">Fragments of one length, grouped by their first system.</param>
    private void MapOneOfEach(Individual individual, CandidateFragment[][] groups)
    {
        for (var group = 0; group < groups.Length; group++)
        {
            var firstSystem = groups[group][0].Systems[0];
            if (!individual.IsPlaced(firstSystem))
            {
                untriedGroups.Add(group);
            }
        }

        while (untriedGroups.Count > 0)
        {
            var fragments = groups[random.TakeFrom(untriedGroups)];
            Map(individual, fragments[random.IndexBelow(fragments.Length)]);
        }
    }

    private void Map(Individual individual, CandidateFragment fragment)
    {
        if (IsAnyPlaced(individual, fragment.Systems) || BestStart(individual, fragment) is not { } start)
        {
            return;
        }

        for (var k = 0; k < fragment.Systems.Length; k++)
        {
            individual.Place(start + k, fragment.Systems[k]);
        }
    }

    /// <summary>Null when no free place would raise the score.</summary>
    private int? BestStart(Individual individual, CandidateFragment fragment)
    {
        var systems = fragment.Systems;
        int? best = null;
        double highest = 0;
        foreach (var (start, ownScore) in fragment.Places)
        {
            if (!HasRoom(individual, start, systems.Length))
            {
                continue;
            }

            var leftLink = template.Links[individual[start - 1], systems[0]];
            var rightLink = template.Links[systems[systems.Length - 1], individual[start + systems.Length]];
            var score = ownScore + leftLink + rightLink;
            if (score > highest)
            {
                best = start;
                highest = score;
            }
        }

        return best;
    }
}

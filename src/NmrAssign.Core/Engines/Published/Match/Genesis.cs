namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 5 of Volk et al. (2008): random fragments, longest first, each at its best free position.</summary>
internal class Genesis(TemplateGraph template, FragmentBuffer buffer, Random random)
{
    private readonly List<int> untriedGroups = [];

    protected TemplateGraph Template => template;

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

    /// <summary>The free place with the highest F; null for none.</summary>
    protected virtual int? BestStart(Individual individual, CandidateFragment fragment) =>
        fragment
            .Places.Where(place => HasRoom(individual, place.Start, fragment.Systems.Length))
            .Select(place => (int?)place.Start)
            .FirstOrDefault();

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

    protected static bool HasRoom(Individual individual, int start, int length)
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
}

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 6 of Volk et al. (2008): local optimisation with inherent mutation. Each candidate fragment tries random
/// positions, and is swapped into the first at which an edge matches. The enlarged fragment then goes to a random one
/// of the positions that pass Equation 17, and stays there for the rest of the step.
/// </summary>
internal sealed class AssignmentOptimisation(TemplateGraph template, double candidateThreshold, Random random)
    : IOptimisation
{
    private readonly double deviate = SequenceScore.Deviate(candidateThreshold);
    private readonly List<int> untriedSystems = [];
    private readonly List<int> passingStarts = [];
    private readonly List<int> fragment = [];

    public void Optimise(Individual individual)
    {
        untriedSystems.AddRange(template.ActiveSystems);
        while (untriedSystems.Count > 0)
        {
            var system = random.TakeFrom(untriedSystems);
            if (individual.IsAssigned(system))
            {
                continue;
            }

            individual.ListOpenFragment(system, fragment);
            if (FindMatchingStart(individual) is { } start)
            {
                SwapTo(individual, start);
                individual.ListOpenFragment(system, fragment);
            }

            Settle(individual);
        }
    }

    /// <summary>The paper gives no number of attempts; here it is that of the residues.</summary>
    private int? FindMatchingStart(Individual individual)
    {
        var starts = template.Length - fragment.Count + 1;
        for (var attempt = 0; attempt < template.Length; attempt++)
        {
            var start = random.IndexBelow(starts);
            if (
                MatchesAnEdge(individual, start) && individual.ZWithinLimit(fragment, start, float.MaxValue) is not null
            )
            {
                return start;
            }
        }

        return null;
    }

    private bool MatchesAnEdge(Individual individual, int start)
    {
        var before = individual[start - 1];
        var after = individual[start + fragment.Count];
        return (template.Links.Connect(before, fragment[0]) && !fragment.Contains(before))
            || (template.Links.Connect(fragment[fragment.Count - 1], after) && !fragment.Contains(after));
    }

    /// <summary>A fragment that continues an assigned one is part of that, and so has only its own position.</summary>
    private void Settle(Individual individual)
    {
        var largestZ = SequenceScore.LargestZ(fragment.Sum(system => template.DegreesOfFreedom[system]), deviate);
        var present = individual.PositionOf(fragment[0]);
        var isAttached = present >= 0 && MatchesAnEdge(individual, present);
        passingStarts.Clear();
        for (var start = 0; start + fragment.Count <= template.Length; start++)
        {
            if ((!isAttached || start == present) && individual.ZWithinLimit(fragment, start, largestZ) is not null)
            {
                passingStarts.Add(start);
            }
        }

        if (passingStarts.Count > 0)
        {
            SwapTo(individual, random.TakeFrom(passingStarts));
            fragment.ForEach(system => individual.Assigned[individual.PositionOf(system)] = true);
        }
    }

    /// <summary>The systems in the way go where the fragment was, if they may stand there.</summary>
    private void SwapTo(Individual individual, int start)
    {
        for (var k = 0; k < fragment.Count; k++)
        {
            var displaced = individual[start + k];
            var vacated = individual.PositionOf(fragment[k]);
            individual.Place(start + k, fragment[k]);
            var isMoved = displaced >= 0 && displaced != fragment[k] && vacated >= 0;
            if (isMoved && !float.IsInfinity(template.Z[displaced][vacated]))
            {
                individual.Place(vacated, displaced);
            }
        }
    }
}

namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// The first move of <see cref="GuidedOptimisation"/>: a candidate fragment goes to a random open position that
/// passes Equation 17. Deviation: the draw favours high scores.
/// </summary>
internal sealed class FragmentRelocation(TemplateGraph template, double candidateThreshold, Random random)
{
    private readonly double deviate = SequenceScore.Deviate(candidateThreshold);
    private readonly List<int> openPositions = [];

    /// <summary>The systems of the fragment that is being moved.</summary>
    private readonly List<int> fragment = [];

    /// <summary>Call this first for each individual. Positions that close later are skipped as they come up.</summary>
    public void ListOpenPositions(Individual individual)
    {
        openPositions.Clear();
        for (var position = 0; position < template.Length; position++)
        {
            if (individual.IsOpen(position))
            {
                openPositions.Add(position);
            }
        }
    }

    /// <summary>Moves the candidate fragment around a system, and assigns it there.</summary>
    /// <returns>Its new edges, or null when it fits nowhere and has lost its place.</returns>
    public (int First, int Last)? Relocate(Individual individual, int system)
    {
        var formerStart = TakeOutFragment(individual, system);
        if (DrawStart(individual, formerStart) is not { } start)
        {
            return null;
        }

        for (var k = 0; k < fragment.Count; k++)
        {
            individual.Assign(start + k, fragment[k]);
        }

        return (start, start + fragment.Count - 1);
    }

    /// <summary>Returns where the fragment started, or −1 for a system that had no place.</summary>
    private int TakeOutFragment(Individual individual, int system)
    {
        individual.ListOpenFragment(system, fragment);
        var start = individual.PositionOf(fragment[0]);
        foreach (var member in fragment)
        {
            individual.Remove(member);
        }

        return start;
    }

    /// <summary>Null when no place that passes the test would raise the score.</summary>
    private int? DrawStart(Individual individual, int formerStart)
    {
        var (freedom, baseScore) = SumOverFragment();
        var largestZ = SequenceScore.LargestZ(freedom, deviate);
        var firstSystem = fragment[0];
        var lastSystem = fragment[fragment.Count - 1];
        var firstSystemZ = template.Z[firstSystem];
        var choice = new NoisyChoice(random);
        int? chosen = null;
        foreach (var start in openPositions)
        {
            // A fragment may keep its tentative place even if that fails the test.
            var limit = start == formerStart ? double.PositiveInfinity : largestZ;

            // Most places fail on the first system alone, which is quick to see.
            if (firstSystemZ[start] > limit || individual.ZWithinLimit(fragment, start, limit) is not { } z)
            {
                continue;
            }

            var leftLink = template.Links[individual.AssignedAt(start - 1), firstSystem];
            var rightLink = template.Links[lastSystem, individual.AssignedAt(start + fragment.Count)];
            var score = baseScore - (z / 2) + leftLink + rightLink;
            if (score > 0 && choice.Offer(score))
            {
                chosen = start;
            }
        }

        return chosen;
    }

    /// <summary>The base score includes the connectivities within the fragment.</summary>
    private (double DegreesOfFreedom, double BaseScore) SumOverFragment()
    {
        double freedom = 0;
        double baseScore = 0;
        var previous = -1;
        foreach (var system in fragment)
        {
            freedom += template.DegreesOfFreedom[system];
            baseScore += template.BaseScores[system] + template.Links[previous, system];
            previous = system;
        }

        return (freedom, baseScore);
    }
}

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 7 of Volk et al. (2008): temporary assignments in each individual, and permanent ones in all.
/// Deviation: Equation 18 counts each system of a fragment, since fragments differ in their ends.
/// </summary>
internal sealed class AssignmentManagement
{
    private readonly TemplateGraph template;

    /// <summary>By system: how many individuals put it at the position that was tallied last.</summary>
    private readonly int[] votes;

    public AssignmentManagement(TemplateGraph template)
    {
        this.template = template;
        votes = new int[template.SystemCount];
        Permanent = new Individual(template);
        for (var position = 0; position < template.Length; position++)
        {
            if (template.Pins[position] >= 0)
            {
                Permanent.Assign(position, template.Pins[position]);
            }
        }
    }

    /// <summary>The assignments that all individuals share from now on, starting with the user's.</summary>
    public Individual Permanent { get; }

    public bool IsAllPermanent => template.ActiveSystems.All(Permanent.IsAssigned);

    /// <summary>Replaces the temporary assignments of an evaluated individual.</summary>
    /// <param name="deviate">Of the assignment threshold.</param>
    public void AssignTemporarily(Individual individual, int shortestAssigned, double deviate)
    {
        Array.Copy(Permanent.Assigned, individual.Assigned, template.Length);
        foreach (var fragment in individual.Fragments)
        {
            var isLongEnough = fragment.Length >= shortestAssigned;
            if (isLongEnough && fragment.Z <= SequenceScore.LargestZ(fragment.DegreesOfFreedom, deviate))
            {
                for (var position = fragment.Start; position < fragment.End; position++)
                {
                    individual.Assigned[position] = true;
                }
            }
        }
    }

    /// <summary>Makes permanent what enough individuals agree on.</summary>
    /// <returns>T of Equation 19: how many different assignments the population holds.</returns>
    public int CrossCheck(Individual[] population, ControlParameters controls)
    {
        var differentAssignments = 0;
        for (var position = 0; position < template.Length; position++)
        {
            if (Permanent.Assigned[position])
            {
                differentAssignments++;
                continue;
            }

            var (commonest, differentSystems) = Tally(population, position);
            differentAssignments += differentSystems;
            if (commonest >= 0 && MayBecomePermanent(population, position, commonest, controls))
            {
                Permanent.Assign(position, commonest);
            }
        }

        return differentAssignments;
    }

    private static bool IsInLongFragment(Individual individual, int position, int shortest)
    {
        var first = position;
        var length = 1;
        while (length < shortest && individual.ConnectsToNext(first - 1))
        {
            first--;
            length++;
        }

        while (length < shortest && individual.ConnectsToNext(first + length - 1))
        {
            length++;
        }

        return length >= shortest;
    }

    /// <summary>The commonest system is −1 where every individual leaves the position empty.</summary>
    private (int Commonest, int DifferentSystems) Tally(Individual[] population, int position)
    {
        Array.Clear(votes, 0, votes.Length);
        var commonest = -1;
        var differentSystems = 0;
        foreach (var individual in population)
        {
            var system = individual[position];
            if (system < 0)
            {
                continue;
            }

            if (votes[system] == 0)
            {
                differentSystems++;
            }

            votes[system]++;
            if (commonest < 0 || votes[system] > votes[commonest])
            {
                commonest = system;
            }
        }

        return (commonest, differentSystems);
    }

    /// <summary>Equation 18, counting only the individuals that hold the system in a long enough fragment.</summary>
    private bool MayBecomePermanent(Individual[] population, int position, int system, ControlParameters controls)
    {
        var needed = controls.PermanentShare * population.Length;
        if (votes[system] < needed || Permanent.IsAssigned(system))
        {
            return false;
        }

        var supporters = 0;
        foreach (var individual in population)
        {
            if (individual[position] == system && IsInLongFragment(individual, position, controls.ShortestAssigned))
            {
                supporters++;
            }
        }

        return supporters >= needed;
    }
}

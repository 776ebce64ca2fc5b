namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 7 of Volk et al. (2008). Deviation: Equation 18 counts each system of a fragment, since fragments differ in their ends.</summary>
internal sealed class AssignmentManagement
{
    private readonly TemplateGraph template;
    private readonly int[] counts;

    public AssignmentManagement(TemplateGraph template)
    {
        this.template = template;
        counts = new int[template.Z.Length];
        Permanent = new Individual(template);
        foreach (var position in Enumerable.Range(0, template.Length).Where(position => template.Pins[position] >= 0))
        {
            MakePermanent(position, template.Pins[position]);
        }
    }

    /// <summary>The assignments that all individuals share from now on, starting with the user's.</summary>
    public Individual Permanent { get; }

    public bool IsFinished => template.Active.All(Permanent.IsAssigned);

    /// <summary>Replaces the temporary assignments of an evaluated individual.</summary>
    public void AssignTemporarily(Individual individual, int shortest, double deviate)
    {
        Array.Copy(Permanent.Assigned, individual.Assigned, template.Length);
        foreach (var fragment in individual.Fragments)
        {
            if (fragment.Length >= shortest && fragment.Z <= SequenceScore.LargestZ(fragment.Freedom, deviate))
            {
                for (var k = 0; k < fragment.Length; k++)
                {
                    individual.Assigned[fragment.Start + k] = true;
                }
            }
        }
    }

    /// <summary>Fixes what enough individuals agree on. Returns T of Equation 19: how many different assignments they hold.</summary>
    public int CrossCheck(Individual[] population, ControlParameters controls)
    {
        var different = 0;
        for (var position = 0; position < template.Length; position++)
        {
            if (Permanent.Assigned[position])
            {
                different++;
                continue;
            }

            Array.Clear(counts, 0, counts.Length);
            var commonest = -1;
            foreach (var individual in population)
            {
                if (individual[position] is >= 0 and var system)
                {
                    different += counts[system]++ == 0 ? 1 : 0;
                    commonest = commonest < 0 || counts[system] > counts[commonest] ? system : commonest;
                }
            }

            var needed = controls.PermanentShare * population.Length;
            if (
                commonest >= 0
                && counts[commonest] >= needed
                && !Permanent.IsAssigned(commonest)
                && population.Count(individual =>
                    individual[position] == commonest && IsInFragment(individual, position, controls.ShortestAssigned)
                ) >= needed
            )
            {
                MakePermanent(position, commonest);
            }
        }

        return different;
    }

    private bool IsInFragment(Individual individual, int position, int shortest)
    {
        var (first, last) = (position, position);
        while (last - first + 1 < shortest && template.Links.Connect(individual[first - 1], individual[first]))
        {
            first--;
        }

        while (last - first + 1 < shortest && template.Links.Connect(individual[last], individual[last + 1]))
        {
            last++;
        }

        return last - first + 1 >= shortest;
    }

    private void MakePermanent(int position, int system)
    {
        Permanent.Put(position, system);
        Permanent.Assigned[position] = true;
    }
}

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 7 of Volk et al. (2008): temporary assignments in each individual, and permanent ones in all.
/// </summary>
internal class AssignmentManagement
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
    /// <param name="population">Evaluated, and best first.</param>
    /// <returns>T of Equation 19: how many different assignments the population holds.</returns>
    public int CrossCheck(Individual[] population, ControlParameters controls)
    {
        var tallies = Collections.Make(template.Length, position =>
            Permanent.Assigned[position] ? (Commonest: -1, DifferentSystems: 1) : Tally(population, position)
        );
        AssignPermanently(population, Array.ConvertAll(tallies, tally => tally.Commonest), controls);
        return tallies.Sum(tally => tally.DifferentSystems);
    }

    /// <summary>
    /// Equation 18: a fragment of the best individual that enough of them hold whole, at that position.
    /// </summary>
    /// <param name="commonest">
    /// By position, the system that most individuals put there; −1 for none, or if settled.
    /// </param>
    protected virtual void AssignPermanently(Individual[] population, int[] commonest, ControlParameters controls)
    {
        var best = population[0];
        foreach (var fragment in best.Fragments)
        {
            var positions = Enumerable.Range(fragment.Start, fragment.Length).ToList();
            var holders = population.Count(other =>
                positions.TrueForAll(position => other[position] == best[position])
            );
            if (holders >= controls.PermanentShare * population.Length)
            {
                positions.ForEach(position => Permanent.Assign(position, best[position]));
            }
        }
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
}

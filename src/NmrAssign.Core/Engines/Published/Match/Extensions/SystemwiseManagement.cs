namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// Our form of module 7: Equation 18 counts each system of a fragment, since fragments differ in their ends.
/// </summary>
internal sealed class SystemwiseManagement(TemplateGraph template) : AssignmentManagement(template)
{
    protected override void AssignPermanently(Individual[] population, int[] commonest, ControlParameters controls)
    {
        for (var position = 0; position < commonest.Length; position++)
        {
            if (commonest[position] >= 0 && MayBecomePermanent(population, position, commonest[position], controls))
            {
                Permanent.Assign(position, commonest[position]);
            }
        }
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

    /// <summary>Equation 18, counting only the individuals that hold the system in a long enough fragment.</summary>
    private bool MayBecomePermanent(Individual[] population, int position, int system, ControlParameters controls)
    {
        var needed = controls.PermanentShare * population.Length;
        if (Permanent.IsAssigned(system))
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

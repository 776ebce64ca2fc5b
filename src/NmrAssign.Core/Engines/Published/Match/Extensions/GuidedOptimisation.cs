namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// Our form of module 6. In random order, each candidate fragment
/// moves to a position that passes Equation 17, takes in connecting systems at its edges, and then stays for the rest
/// of the step.
/// </summary>
internal sealed class GuidedOptimisation(TemplateGraph template, double candidateThreshold, Random random)
    : IOptimisation
{
    private readonly FragmentRelocation relocation = new(template, candidateThreshold, random);
    private readonly FragmentExtension extension = new(template, random);
    private readonly List<int> untriedSystems = [];

    public void Optimise(Individual individual)
    {
        relocation.ListOpenPositions(individual);
        foreach (var system in template.ActiveSystems)
        {
            if (!IsInsideAssignedStretch(individual, individual.PositionOf(system)))
            {
                untriedSystems.Add(system);
            }
        }

        while (untriedSystems.Count > 0)
        {
            var system = random.TakeFrom(untriedSystems);
            if (individual.IsAssigned(system))
            {
                var position = individual.PositionOf(system);
                extension.ExtendBothEdges(individual, position, position);
            }
            else if (relocation.Relocate(individual, system) is (var first, var last))
            {
                extension.ExtendBothEdges(individual, first, last);
            }
        }
    }

    /// <summary>A system there can neither move nor be extended.</summary>
    private bool IsInsideAssignedStretch(Individual individual, int position) =>
        position > 0
        && position + 1 < template.Length
        && individual.Assigned[position - 1]
        && individual.Assigned[position]
        && individual.Assigned[position + 1];
}

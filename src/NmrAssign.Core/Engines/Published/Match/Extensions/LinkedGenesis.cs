namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>Our form of module 5: the connectivities to its neighbours count towards a fragment's best place.</summary>
internal sealed class LinkedGenesis(TemplateGraph template, FragmentBuffer buffer, Random random)
    : Genesis(template, buffer, random)
{
    /// <summary>Null when no free place would raise the score.</summary>
    protected override int? BestStart(Individual individual, CandidateFragment fragment)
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

            var leftLink = Template.Links[individual[start - 1], systems[0]];
            var rightLink = Template.Links[systems[systems.Length - 1], individual[start + systems.Length]];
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

using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// GANA's fitness for any assignment. It uses the default thresholds, so that all assignments of the same data are
/// scored alike.
/// </summary>
internal static class GanaScore
{
    /// <summary>Link is the paper's linking score LS. Types only filter the candidates, so Typing is 0.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var systems = assignment.Residues.Select(residue => residue.SpinSystem).ToList();
        var linkModel = LinkModel.For([.. systems.OfType<SpinSystem>(), .. assignment.Unassigned]);
        var thresholds = new GanaSettings().Thresholds(linkModel);
        var groups = systems.Select(system => system is null ? null : new SpinSystemGroup(system)).ToArray();
        return Collections.Make(groups.Length, position => (0.0, LinkingScore(groups, position, thresholds)));
    }

    private static double LinkingScore(SpinSystemGroup?[] groups, int position, LinkThresholds thresholds)
    {
        if (groups[position] is not { } group)
        {
            return 0;
        }

        var left = groups.ElementAtOrDefault(position - 1);
        var right = groups.ElementAtOrDefault(position + 1);
        if (left is null && right is null)
        {
            return Fitness.LoneGroup;
        }

        var leftScore = left is null ? 0 : Fitness.OfDistance(thresholds.Distance(left, group));
        var rightScore = right is null ? 0 : Fitness.OfDistance(thresholds.Distance(group, right));
        return leftScore + rightScore;
    }
}

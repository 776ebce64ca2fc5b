using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>GANA's fitness for any assignment, at the default thresholds, so that all assignments of the same data are scored alike.</summary>
internal static class GanaScore
{
    /// <summary>Link is the paper's LS. Types only filter the candidates, so Typing is 0.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var groups = assignment
            .Residues.Select(residue => residue.SpinSystem is { } system ? new SpinSystemGroup(system) : null)
            .ToArray();
        var tolerances = new GanaSettings().Tolerances(
            LinkModel.For([.. groups.OfType<SpinSystemGroup>().Select(group => group.System), .. assignment.Unassigned])
        );
        int? LinkInto(int position) =>
            groups.ElementAtOrDefault(position - 1) is { } left && groups.ElementAtOrDefault(position) is { } right
                ? Fitness.OfDistance(AdjacencyLists.Distance(left, right, tolerances))
                : null;

        return Collections.Make<(double, double)>(groups.Length, position => (
                0,
                (LinkInto(position), LinkInto(position + 1)) switch
                {
                    (null, null) => groups[position] is null ? 0 : Fitness.Alone,
                    var (left, right) => (left ?? 0) + (right ?? 0),
                }
            ));
    }
}

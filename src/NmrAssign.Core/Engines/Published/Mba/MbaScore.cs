using NmrAssign.Engines.Published.Mba.Extensions;
using NmrAssign.Results.Comparison;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// MBA2's log posterior of any assignment, up to the constant that all mappings of the same spin systems share.
/// </summary>
internal static class MbaScore
{
    /// <summary>
    /// For each residue, its alignment and its match with the residue before. The penalty on extra spin systems belongs
    /// to no residue, so all bear an equal share of it, under typing.
    /// </summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var placed = AssignedShifts.SpinSystems(assignment);
        var extras = assignment.Unassigned.Where(InputChecks.IsCandidate);
        List<SpinSystem> systems = [.. placed.OfType<SpinSystem>(), .. extras];
        var model = new ScoringFunction(assignment.Sequence, systems, assignment.Sample, withAlternatives: false);
        int SystemAt(int position) =>
            placed.ElementAtOrDefault(position) is { } system ? systems.IndexOf(system) : model.WildCard;

        var terms = Collections.Make(placed.Length, position =>
            model.Term(position, SystemAt(position), SystemAt(position + 1))
        );
        var noiseCount = model.ShiftCount - terms.Sum(term => term.Explained);
        var penaltyPerResidue = model.Penalty * noiseCount / placed.Length;
        return Collections.Make(placed.Length, position =>
        {
            var typing = terms[position].Align - penaltyPerResidue;
            var link = position > 0 ? terms[position - 1].Match : 0;
            return (typing, link);
        });
    }
}

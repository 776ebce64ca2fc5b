using NmrAssign.Results.Comparison;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>MBA2's log posterior of any assignment, up to the constant that all mappings of the same spin systems share.</summary>
internal static class MbaScore
{
    /// <summary>The penalty on extra spin systems belongs to no residue, so all bear an equal share of it, under typing.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var placed = AssignedShifts.SpinSystems(assignment);
        List<SpinSystem> systems =
        [
            .. placed.OfType<SpinSystem>(),
            .. assignment.Unassigned.Where(ScoringFunction.IsCandidate),
        ];
        var model = new ScoringFunction(assignment.Sequence, systems, assignment.Sample, withAlternatives: false);
        int At(int position) =>
            placed.ElementAtOrDefault(position) is { } system ? systems.IndexOf(system) : model.Missing;

        var terms = Collections.Make(placed.Length, position => model.Term(position, At(position), At(position + 1)));
        var share = model.Penalty * (model.ShiftCount - terms.Sum(term => term.Explained)) / placed.Length;
        return Collections.Make(placed.Length, position =>
            (terms[position].Align - share, position > 0 ? terms[position - 1].Match : 0)
        );
    }
}

using NmrAssign.Linking;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;
using NmrAssign.Typing;

namespace NmrAssign.Scoring;

/// <summary>Scores any assignment by the default engine's typing and link factors.</summary>
internal static class ModelScore
{
    /// <summary>Keeps the score finite for an impossible placement, such as a CB on a Gly.</summary>
    private const double WorstRatio = 1e-9;

    public static AssignmentScore Measure(Assignment assignment, IReadOnlyList<ChemicalShift>? reference, Action<string> warn)
    {
        double Offset(string axis) => assignment.Corrections.FirstOrDefault(item => item.Kind == Correction.Referencing && item.Axis == axis)?.Value ?? 0;
        var sample = new Sample(
            assignment.Parameters.TryGetValue(AssignmentBuilder.DeuteratedParameter, out var deuterated) && deuterated is true,
            new CarbonOffset(Offset(AssignmentBuilder.AliphaticAxis), Offset(AssignmentBuilder.CarbonylAxis)));
        var residues = new SequenceModel(assignment.Sequence, sample);
        var generic = new GenericResidue(sample);

        // Not fitted to the assignment, so that two assignments of the same data are scored alike.
        var links = LinkModel.For([.. assignment.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>(), .. assignment.Unassigned]);
        var comparison = reference is null ? null : new ReferenceComparison(assignment, reference, warn);
        var scores = assignment.Residues.Select((residue, position) =>
        {
            if (residue.SpinSystem is not { } system)
            {
                return new ResidueScore(residue, 0, 0, null);
            }

            var amide = double.IsNaN(system.Amide.H) ? Amide.Unseen : system.Amide;
            var typing = residues.TypeRatio(position, amide, new Grouping.Reading(system.Own, system.Previous, 1, 1, 1, 1, []), generic);
            var link = assignment.Residues.ElementAtOrDefault(position - 1)?.SpinSystem is { } before
                ? links.Ratio(before.Own, system.Previous, shifts => residues.Previous(position).Density(shifts))
                : 1;
            return new ResidueScore(residue, Math.Log(Math.Max(WorstRatio, typing)), Math.Log(link), comparison?.Judge(residue));
        });
        return new AssignmentScore(scores, comparison?.Amides(), comparison?.Atoms());
    }
}

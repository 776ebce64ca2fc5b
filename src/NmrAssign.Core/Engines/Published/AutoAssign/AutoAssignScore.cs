using NmrAssign.Results.Comparison;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>AUTOASSIGN's two scores for any assignment. The paper has no global objective, so their sum is ours.</summary>
internal static class AutoAssignScore
{
    /// <summary>The probability of the residue's type (equation 1), and its match score with the residue before (equation 2); 0 without a call.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var (placed, sample, usual) = (
            AssignedShifts.SpinSystems(assignment),
            assignment.Sample,
            new AutoAssignSettings()
        );
        var types = new ResidueTypes(assignment.Sequence, sample, usual.TypeCoverage);
        var backbone = placed.OfType<SpinSystem>().Concat(assignment.Unassigned.Where(system => !system.IsSideChain));
        var matching = new LadderMatching(
            [.. backbone.Select(system => (system.Own, system.Previous))],
            usual.Tolerance,
            sample.Offset
        );
        return
        [
            .. placed.Select(
                (system, site) =>
                    system is null
                        ? (0, 0)
                        : (
                            types.Probability(system.Own, site),
                            placed.ElementAtOrDefault(site - 1) is { } before
                                ? matching.Match(before.Own, system.Previous).Score
                                : 0
                        )
            ),
        ];
    }
}

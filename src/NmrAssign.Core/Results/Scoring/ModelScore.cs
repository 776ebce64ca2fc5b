using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Results.Scoring;

/// <summary>Scores any assignment by the default backbone engine's typing and link factors.</summary>
internal static class ModelScore
{
    /// <summary>Keeps the score finite for an impossible placement, such as a CB on a Gly.</summary>
    private const double WorstRatio = 1e-9;

    /// <summary>A residue that has shifts but no spin system, as all-atom methods give, has a typing term only.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var sample = assignment.Sample;
        var residues = new SequenceModel(assignment.Sequence, sample);
        var generic = new GenericResidue(sample);

        // Not fitted to the assignment, so that two assignments of the same data are scored alike.
        var links = LinkModel.For([
            .. assignment.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>(),
            .. assignment.Unassigned,
        ]);
        return
        [
            .. assignment.Residues.Select(
                (residue, position) =>
                {
                    var system = residue.SpinSystem;
                    if (system is null && residue.H is null)
                    {
                        return (0, 0);
                    }

                    var amide = system?.Amide ?? new Amide(residue.H!.Value, residue.N ?? double.NaN);
                    var own = system?.Own
                        ?? new LinkShifts(
                            residue.CA ?? double.NaN,
                            residue.CB ?? double.NaN,
                            residue.C ?? double.NaN,
                            residue.HA ?? double.NaN
                        );
                    var reading = new Reading(own, system?.Previous ?? LinkShifts.None, 1, 1, 1, 1, []);
                    var link = assignment.Residues.ElementAtOrDefault(position - 1)?.SpinSystem is { } before
                        ? links.Ratio(before.Own, reading.Previous, shifts =>
                            residues.Previous(position).Density(shifts)
                        )
                        : 1;
                    return (
                        Math.Log(
                            Math.Max(
                                WorstRatio,
                                residues.TypeRatio(
                                    position,
                                    double.IsNaN(amide.H) ? Amide.Unseen : amide,
                                    reading,
                                    generic
                                )
                            )
                        ),
                        Math.Log(link)
                    );
                }
            ),
        ];
    }
}

using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The total score by which MATCH ranks individuals, for any assignment. The windows are the defaults and the referencing
/// comes from all spin systems, so that assignments of the same data are scored alike.
/// </summary>
internal static class MatchScore
{
    /// <summary>Typing is k − Z / 2 of Equation 14. Link is the worth of the connectivity (Equation 7) to the residue before.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        List<SpinSystem> given =
        [
            .. assignment.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>(),
            .. assignment.Unassigned,
        ];
        var systems = given.ConvertAll(system => new GenericSpinSystem(system));
        var deuterated =
            assignment.Parameters.TryGetValue(AssignmentBuilder.DeuteratedParameter, out var value) && value is true;
        var score = new SequenceScore(assignment.Sequence, systems, SampleGuess.FromSpinSystems(given, deuterated));
        var links = new Connectivity(
            systems,
            new MatchSettings().Tolerances(LinkModel.For(given)),
            new RunContext { ThrottleLimit = 1 }
        );
        var at = assignment
            .Residues.Select(residue => residue.SpinSystem is { } system ? given.IndexOf(system) : -1)
            .ToArray();
        double Typing(GenericSpinSystem system, int position) =>
            score.Worth(system)
            - (system.States.Min(state => score.Z(system, state, position, score.Freedom(system))) / 2);

        return Collections.Make<(double, double)>(at.Length, position =>
            at[position] < 0
                ? (0, 0)
                : (Typing(systems[at[position]], position), links[position > 0 ? at[position - 1] : -1, at[position]])
        );
    }
}

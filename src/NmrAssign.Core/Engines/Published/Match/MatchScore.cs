using NmrAssign.SpinSystems;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The total score by which MATCH ranks individuals, for any assignment. The windows are the defaults and the
/// referencing comes from all spin systems, so that assignments of the same data are scored alike.
/// </summary>
internal static class MatchScore
{
    /// <summary>
    /// Typing is k − Z / 2 of Equation 14. Link is the score of the connectivity (Equation 7) to the residue before.
    /// Both are 0 without a call.
    /// </summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment)
    {
        var placed = assignment.Residues.Select(residue => residue.SpinSystem).ToList();
        var given = placed.OfType<SpinSystem>().Concat(assignment.Unassigned).ToList();
        var systems = given.ConvertAll(system => new GenericSpinSystem(system));
        var sample = SampleGuess.FromSpinSystems(given, assignment.Sample.Deuterated);
        var sequenceScore = new SequenceScore(assignment.Sequence, systems, sample);
        var windows = new MatchSettings().Tolerances(LinkModel.For(given));
        var links = Connectivity.Find(systems, windows, new RunContext { ThrottleLimit = 1 });

        var scores = new (double Typing, double Link)[placed.Count];
        var previous = -1;
        for (var position = 0; position < placed.Count; position++)
        {
            var system = placed[position] is { } call ? given.IndexOf(call) : -1;
            if (system >= 0)
            {
                scores[position] = (Typing(sequenceScore, systems[system], position), links[previous, system]);
            }

            previous = system;
        }

        return scores;
    }

    private static double Typing(SequenceScore score, GenericSpinSystem system, int position)
    {
        var freedom = score.DegreesOfFreedom(system);
        var z = system.States.Min(state => score.Z(system, state, position, freedom));
        return score.BaseScore(system) - (z / 2);
    }
}

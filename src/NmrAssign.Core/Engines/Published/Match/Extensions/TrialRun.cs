using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>A small first run, whose result shows the 13C referencing and the scatter of links.</summary>
internal static class TrialRun
{
    public static (Initialisation Calibrated, EliteIndividual? Trial) Calibrate(
        MatchInput input,
        Connectivity links,
        Sample guess
    )
    {
        var guessed = new Initialisation(input, links, guess);
        var controls = guessed.Controls with { PopulationSize = MatchTuning.Population.TrialSize };
        var trial = new EvolutionaryCycle(guessed, controls, stream: 0).Run();
        return (Recalibrate(guessed, trial), trial);
    }

    /// <summary>Initialises again, with what the trial has measured in place of the guesses.</summary>
    private static Initialisation Recalibrate(Initialisation guessed, EliteIndividual trial)
    {
        var input = guessed.Input;
        var sample = Referencing.FromAnswer(new SequenceModel(input.Sequence, guessed.Sample), Placed(input, trial));
        var links = guessed.Template.Links.Refit(trial.Systems, input.Run);
        return new Initialisation(input, links, sample);
    }

    /// <summary>What each placed system shows of the residue before it, which APSY lists show best.</summary>
    private static IEnumerable<(int Position, LinkShifts Shifts)> Placed(MatchInput input, EliteIndividual trial) =>
        Enumerable
            .Range(1, trial.Systems.Length - 1)
            .Where(position => trial.Systems[position] >= 0)
            .Select(position => (position - 1, input.Systems[trial.Systems[position]].Given.Previous));
}

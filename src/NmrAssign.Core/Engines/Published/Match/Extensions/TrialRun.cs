using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>A small first run, whose result shows the 13C referencing and the scatter of links.</summary>
internal static class TrialRun
{
    public static EliteIndividual Run(Initialisation guessed)
    {
        var controls = guessed.Controls with { PopulationSize = MatchTuning.Population.TrialSize };
        return new EvolutionaryCycle(guessed, controls, stream: 0).Run();
    }

    /// <summary>Initialises again, with what the trial has measured in place of the guesses.</summary>
    public static Initialisation Recalibrate(Initialisation guessed, EliteIndividual trial)
    {
        var input = guessed.Input;
        var sample = guessed.Sample with { Offset = MeasureOffset(input, trial, guessed.Sample) };
        var links = guessed.Template.Links.Refit(trial.Systems, input.Run);
        return new Initialisation(input, links, sample);
    }

    /// <summary>From the shifts that each placed system shows of the residue before it.</summary>
    private static CarbonOffset MeasureOffset(MatchInput input, EliteIndividual trial, Sample sample)
    {
        var models = new SequenceModel(input.Sequence, sample);
        var residues = new List<(ResidueModel Model, LinkShifts Shifts)>();
        for (var position = 0; position < trial.Systems.Length; position++)
        {
            var system = trial.Systems[position];
            if (system >= 0)
            {
                residues.Add((models.Previous(position), input.Systems[system].Given.Previous));
            }
        }

        return Referencing.FromResidues(residues, sample.Offset);
    }
}

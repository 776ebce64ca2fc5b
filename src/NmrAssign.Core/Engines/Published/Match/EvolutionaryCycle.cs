namespace NmrAssign.Engines.Published.Match;

/// <summary>One optimisation run of Volk et al. (2008), Figure 2: genesis, then modules 6 to 9 until the population converges.</summary>
internal static class EvolutionaryCycle
{
    /// <summary>The best individual seen, by position, and the cycles that it took.</summary>
    public static (int[] Systems, int Cycles) Run(
        TemplateGraph template,
        FragmentBuffer buffer,
        ControlParameters controls,
        RunContext run,
        int stream
    )
    {
        var random = run.RandomStream(stream);
        var management = new AssignmentManagement(template);
        var optimisation = new AssignmentOptimisation(template, controls.CandidateThreshold, random);
        var crossover = new Crossover(template, random);
        var intervention = new Intervention(controls);
        var population = Collections.Make(controls.PopulationSize, _ =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            return Genesis.Create(template, buffer, management.Permanent, random);
        });
        var children = Collections.Make(population.Length, _ => new Individual(template));
        var (best, highest) = (new Individual(template), double.NegativeInfinity);
        for (var cycles = 1; ; cycles++)
        {
            var deviate = SequenceScore.Deviate(intervention.Controls.AssignmentThreshold);
            foreach (var individual in population)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                management.AssignTemporarily(individual, intervention.Controls.ShortestAssigned, deviate);
                optimisation.Optimise(individual);
                individual.Evaluate();
            }

            population = [.. population.OrderByDescending(individual => individual.Score)];
            if (population[0].Score > highest)
            {
                best.CopyFrom(population[0]);
                highest = population[0].Score;
            }

            intervention.Observe(management.CrossCheck(population, intervention.Controls));
            if (
                management.IsFinished
                || population[0].Score - population[population.Length - 1].Score < 1e-6
                || intervention.IsExhausted
                || run.OutOfTime()
            )
            {
                return (Collections.Make(template.Length, position => best[position]), cycles);
            }

            crossover.Breed(population, management.Permanent, children, run.Cancellation);
            (population, children) = (children, population);
        }
    }
}

using NmrAssign.Engines.Published.Match.Extensions;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The optimisation block of Volk et al. (2008), Figure 2: genesis, then modules 6 to 9 until the population converges.
/// An instance makes one run.
/// </summary>
internal sealed class EvolutionaryCycle
{
    /// <summary>Total scores that differ by less are equal.</summary>
    private const double RoundingError = 1e-6;

    private readonly TemplateGraph template;
    private readonly RunContext run;
    private readonly Genesis genesis;
    private readonly IOptimisation optimisation;
    private readonly AssignmentManagement management;
    private readonly Crossover crossover;
    private readonly Intervention intervention;

    /// <param name="stream">The number of the run's random stream.</param>
    public EvolutionaryCycle(Initialisation start, ControlParameters controls, int stream)
    {
        template = start.Template;
        run = start.Input.Run;
        var random = run.RandomStream(stream);
        if (template.AsPublished)
        {
            genesis = new Genesis(template, start.Buffer, random);
            optimisation = new AssignmentOptimisation(template, controls.CandidateThreshold, random);
            management = new AssignmentManagement(template);
            crossover = new Crossover(random);
        }
        else
        {
            genesis = new LinkedGenesis(template, start.Buffer, random);
            optimisation = new GuidedOptimisation(template, controls.CandidateThreshold, random);
            management = new SystemwiseManagement(template);
            crossover = new ScoredCrossover(template, random);
        }

        intervention = new Intervention(controls);
    }

    /// <summary>Returns the best individual of any cycle.</summary>
    public EliteIndividual Run()
    {
        var population = Collections.Make(intervention.Controls.PopulationSize, _ => CreateIndividual());
        var children = Collections.Make(population.Length, _ => new Individual(template));
        var best = new Individual(template);
        var highest = double.NegativeInfinity;
        var cycles = 0;
        while (true)
        {
            cycles++;
            population = OptimiseAndRank(population);
            if (population[0].Score > highest)
            {
                best.CopyFrom(population[0]);
                highest = population[0].Score;
            }

            var differentAssignments = management.CrossCheck(population, intervention.Controls);
            intervention.Observe(differentAssignments);
            if (HasConverged(population) || intervention.IsExhausted || run.OutOfTime())
            {
                return new EliteIndividual(Collections.Make(template.Length, position => best[position]), cycles);
            }

            crossover.Breed(population, management.Permanent, children, run.Cancellation);
            (population, children) = (children, population);
        }
    }

    private Individual CreateIndividual()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        return genesis.Create(management.Permanent);
    }

    private Individual[] OptimiseAndRank(Individual[] population)
    {
        var controls = intervention.Controls;
        var deviate = SequenceScore.Deviate(controls.AssignmentThreshold);
        foreach (var individual in population)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            management.AssignTemporarily(individual, controls.ShortestAssigned, deviate);
            optimisation.Optimise(individual);
            individual.Evaluate();
        }

        return [.. population.OrderByDescending(individual => individual.Score)];
    }

    /// <summary>The paper's two criteria: every system is assigned permanently, or all scores are equal.</summary>
    private bool HasConverged(Individual[] ranked) =>
        management.IsAllPermanent || ranked[0].Score - ranked[ranked.Length - 1].Score < RoundingError;
}

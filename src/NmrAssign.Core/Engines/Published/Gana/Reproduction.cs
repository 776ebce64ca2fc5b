using NmrAssign.Engines.Published.Gana.Extensions;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The population of one round, and the reproduction operation of Lin et al. (2005): the better half survives as
/// parents, the offspring are crossed or new, all mutate, and identical chromosomes are replaced.
/// </summary>
internal sealed class Reproduction
{
    /// <summary>Fixed, with a random stream each, so that the result does not depend on the threads.</summary>
    private const int WorkerCount = 8;
    private const int PerCent = 100;
    private const double PerThousand = 1000;

    private readonly SearchSpace space;
    private readonly RunContext run;
    private readonly int parentCount;
    private readonly int crossedCount;
    private readonly Worker[] workers;

    /// <summary>Best first, between generations.</summary>
    private Chromosome[] population;

    /// <param name="round">Chooses the random streams.</param>
    public Reproduction(SearchSpace space, GanaSettings settings, RunContext run, int round)
    {
        this.space = space;
        this.run = run;
        parentCount = settings.PopulationSize / 2;
        crossedCount = (settings.PopulationSize - parentCount) * settings.CrossoverRate / PerCent;

        var mutationProbability = settings.MutationRate / PerThousand;
        var streams = Collections.Make(WorkerCount, worker => run.RandomStream((round * WorkerCount) + worker));
        workers = [.. streams.Select(random => new Worker(space, mutationProbability, random))];

        population = Collections.Make(settings.PopulationSize, _ => new Chromosome(space.Candidates.ResidueCount));
        ForEachRank(from: 0, Initialise);
        RankByMerit();
        Best = population[0].Copy();
    }

    /// <summary>Of any generation: the paper's mutation may spoil the best of one.</summary>
    public Chromosome Best { get; private set; }

    public void NextGeneration()
    {
        ForEachRank(from: parentCount, ProduceOffspring);
        ForEachRank(from: 0, Mutate);
        ReplaceDuplicates();
        RankByMerit();
        if (population[0].Merit >= Best.Merit)
        {
            Best = population[0].Copy();
        }
    }

    private void Initialise(Worker worker, int rank)
    {
        worker.Initialisation.Create(population[rank].Genes);
        population[rank].Evaluate(space);
    }

    private void ProduceOffspring(Worker worker, int rank)
    {
        if (rank >= parentCount + crossedCount)
        {
            Initialise(worker, rank);
            return;
        }

        // Counting on from the mother makes the father any parent but her.
        var mother = worker.Random.Next(parentCount);
        var father = (mother + 1 + worker.Random.Next(parentCount - 1)) % parentCount;
        worker.Crossover.Cross(population[mother].Genes, population[father].Genes, population[rank].Genes);
        population[rank].Evaluate(space);
    }

    private void Mutate(Worker worker, int rank)
    {
        var original = population[rank];
        var mutant = worker.Spare;
        if (!worker.Mutation.TryMutate(original.Genes, mutant.Genes))
        {
            return;
        }

        mutant.Evaluate(space);
        if (worker.Mutation.Replaces(mutant, original))
        {
            population[rank] = mutant;
            worker.Spare = original;
        }
    }

    private void ReplaceDuplicates()
    {
        var seen = new HashSet<long>();
        var isDuplicate = Array.ConvertAll(population, chromosome => !seen.Add(chromosome.Hash));
        ForEachRank(from: 1, (worker, rank) =>
        {
            if (isDuplicate[rank])
            {
                Initialise(worker, rank);
            }
        });
    }

    private void RankByMerit() => population = [.. population.OrderByDescending(chromosome => chromosome.Merit)];

    /// <summary>Deals the ranks out to the workers in turn, and runs the workers in parallel.</summary>
    private void ForEachRank(int from, Action<Worker, int> action)
    {
        run.InParallel(WorkerCount, worker =>
        {
            for (var rank = from + worker; rank < population.Length; rank += WorkerCount)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                action(workers[worker], rank);
            }

            return true;
        });
    }

    /// <summary>The operators of one parallel task. They share its draft and its random stream.</summary>
    private sealed class Worker
    {
        public Worker(SearchSpace space, double mutationProbability, Random random)
        {
            var draft = new ChromosomeDraft(space.Candidates, space.Links, random);
            Random = random;
            Initialisation = new Initialisation(draft);
            var repair = space.Plausibility is null ? null : new Repair(draft, space.Plausibility);
            Crossover = repair is null ? new Crossover(draft) : new FragmentCrossover(draft, repair);
            Mutation = repair is null
                ? new Mutation(draft, mutationProbability)
                : new LocalMutation(draft, repair, mutationProbability);
            Spare = new Chromosome(space.Candidates.ResidueCount);
        }

        public Random Random { get; }

        public Initialisation Initialisation { get; }

        public Crossover Crossover { get; }

        public Mutation Mutation { get; }

        /// <summary>A chromosome outside the population, which the next mutant is written into.</summary>
        public Chromosome Spare { get; set; }
    }
}

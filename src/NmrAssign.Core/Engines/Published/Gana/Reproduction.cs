namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// One round of Lin et al. (2005): the better half survives, the rest are crossed or new, all mutate, and twins are replaced.
/// Deviation: a mutant replaces its original only if it is no worse.
/// </summary>
internal sealed class Reproduction
{
    /// <summary>Fixed, with a random stream each, so that the result does not depend on the threads.</summary>
    private const int Tasks = 8;

    private readonly AdjacencyLists links;
    private readonly Plausibility plausibility;
    private readonly GanaSettings settings;
    private readonly RunContext run;
    private readonly ChromosomeDraft[] drafts;
    private readonly Chromosome[] spares;
    private Chromosome[] population;

    public Reproduction(
        CandidateLists candidates,
        AdjacencyLists links,
        Plausibility plausibility,
        GanaSettings settings,
        RunContext run,
        int round
    )
    {
        (this.links, this.plausibility, this.settings, this.run) = (links, plausibility, settings, run);
        drafts = Collections.Make(Tasks, task => new ChromosomeDraft(
            candidates,
            links,
            plausibility,
            run.RandomStream((round * Tasks) + task)
        ));
        spares = Collections.Make(Tasks, _ => new Chromosome(new int[candidates.Length]));
        population = Collections.Make(settings.PopulationSize, _ => new Chromosome(new int[candidates.Length]));
        ForEach(0, (task, chromosome, _) => Renew(drafts[task], chromosome));
        Rank();
    }

    public (int[] Genes, double Merit) Best => (population[0].Genes, population[0].Merit);

    public void Advance()
    {
        var parents = population.Length / 2;
        var crossed = (population.Length - parents) * settings.CrossoverRate / 100;
        ForEach(parents, (task, child, rank) =>
        {
            var draft = drafts[task];
            if (rank < parents + crossed)
            {
                var mother = draft.Random.Next(parents);
                var father = (mother + 1 + draft.Random.Next(parents - 1)) % parents;
                Crossover.Cross(draft, population[mother].Genes, population[father].Genes, child.Genes);
            }
            else
            {
                Initialisation.Create(draft, child.Genes);
            }

            Evaluate(child);
        });
        ForEach(0, (task, chromosome, rank) =>
        {
            if (
                Mutation.Mutate(drafts[task], chromosome.Genes, settings.MutationRate / 1000.0, spares[task].Genes)
                && Evaluate(spares[task]).Merit >= chromosome.Merit
            )
            {
                (population[rank], spares[task]) = (spares[task], chromosome);
            }
        });

        var seen = new HashSet<long>();
        var isTwin = Array.ConvertAll(population, chromosome => !seen.Add(chromosome.Hash));
        ForEach(1, (task, chromosome, rank) =>
        {
            if (isTwin[rank])
            {
                Renew(drafts[task], chromosome);
            }
        });
        Rank();
    }

    private void Renew(ChromosomeDraft draft, Chromosome chromosome)
    {
        Initialisation.Create(draft, chromosome.Genes);
        Evaluate(chromosome);
    }

    private Chromosome Evaluate(Chromosome chromosome)
    {
        long hash = 0;
        foreach (var gene in chromosome.Genes)
        {
            hash = unchecked((hash * 1_099_511_628_211) + gene);
        }

        (chromosome.Merit, chromosome.Hash) = (
            Fitness.Of(chromosome.Genes, links) + plausibility.Of(chromosome.Genes),
            hash
        );
        return chromosome;
    }

    private void Rank() => population = [.. population.OrderByDescending(chromosome => chromosome.Merit)];

    private void ForEach(int firstRank, Action<int, Chromosome, int> action) => run.InParallel(Tasks, task =>
        {
            for (var rank = firstRank + task; rank < population.Length; rank += Tasks)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                action(task, population[rank], rank);
            }

            return true;
        });

    private sealed class Chromosome(int[] genes)
    {
        public int[] Genes { get; } = genes;

        public double Merit { get; set; }

        public long Hash { get; set; }
    }
}

using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Gana.Extensions;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// GANA: Lin, Wu, Chang, Sung and Hsu, Nucleic Acids Res. 33, 4593 (2005). Independent rounds of a genetic algorithm;
/// the fittest chromosome is the answer. Each file admits its own deviations, and docs/methods/gana.md lists them all.
/// </summary>
internal sealed class GanaEngine
{
    public const string Name = "GANA";

    /// <summary>Gives the trial random streams that no real round has.</summary>
    private const int TrialRound = -1;

    private const int PercentAtCalibration = 5;
    private const int PercentAtFirstRound = 10;
    private const int PercentForRounds = 89;
    private const int GenerationsPerReport = 100;

    private readonly AssignmentRequest request;
    private readonly GanaSettings settings;
    private readonly RunContext run;
    private readonly AssignmentBuilder builder;
    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly List<SpinSystemGroup> groups;
    private readonly PlacementRules rules;

    private GanaEngine(AssignmentRequest request, GanaSettings settings)
    {
        this.request = request;
        this.settings = settings;
        run = request.Run;
        builder = new AssignmentBuilder(request, Name);
        builder.IgnoreStructureAndPrior();

        run.Progress("Grouping", 0);
        systems = request.ToSpinSystems(builder.Warn);
        groups = [.. systems.Select(system => new SpinSystemGroup(system))];
        RequireLinkingCarbons(groups);
        rules = new PlacementRules(request.Knowledge, request.Sequence, systems, builder.Warn);
    }

    public static Assignment Assign(AssignmentRequest request, GanaSettings settings) =>
        new GanaEngine(request, settings).Run();

    private static void RequireLinkingCarbons(List<SpinSystemGroup> groups)
    {
        var intraAtoms = groups.SelectMany(group => group.Intra).Aggregate(0, (mask, shifts) => mask | shifts.Mask);
        var interAtoms = groups.SelectMany(group => group.Inter).Aggregate(0, (mask, shifts) => mask | shifts.Mask);
        if ((intraAtoms & interAtoms) == 0)
        {
            throw new NmrDataException(
                "GANA links by CA and CB, but the input shows neither for both a residue and its predecessor. "
                    + "Add an HNCACB or an HNCA."
            );
        }
    }

    private Assignment Run()
    {
        var calibration = settings.AsPublished ? Assume(new Sample(request.Deuterated)) : Calibrate();
        var space = SearchSpace.Build(groups, rules, calibration, settings, run);

        var bestOfRounds = new List<Chromosome>();
        do
        {
            bestOfRounds.Add(RunRound(space, round: bestOfRounds.Count));
        } while (bestOfRounds.Count < settings.Rounds && !run.OutOfTime());

        var placed = PlaceGroups(bestOfRounds, space, calibration);
        RecordParameters(calibration.Thresholds);
        RecordFitness(bestOfRounds, space.Links);
        return builder.Build(systems.Except(placed), calibration.Residues.Sample.Offset, calibration.LinkModel);
    }

    private Calibration Assume(Sample sample) => Calibration.Assuming(sample, request.Sequence, systems, settings);

    private Calibration Calibrate()
    {
        run.Progress("Calibrating", PercentAtCalibration);
        var guess = Assume(SampleGuess.FromSpinSystems(systems, request.Deuterated));
        var space = SearchSpace.Build(groups, rules, guess, settings, run);
        var trialSettings = settings with { PopulationSize = GanaTuning.Trial.PopulationSize };
        var trial = new Reproduction(space, trialSettings, run, TrialRound);
        for (var generation = 0; generation < GanaTuning.Trial.Generations && !run.OutOfTime(); generation++)
        {
            trial.NextGeneration();
        }

        return guess.Refit(trial.Best.Genes, groups, space.Links, settings);
    }

    /// <summary>Gives the round's best chromosome.</summary>
    private Chromosome RunRound(SearchSpace space, int round)
    {
        var population = new Reproduction(space, settings, run, round);
        for (var generation = 0; generation < settings.Generations && !run.OutOfTime(); generation++)
        {
            if (generation % GenerationsPerReport == 0)
            {
                ReportProgress(round, generation);
            }

            population.NextGeneration();
        }

        return population.Best;
    }

    private void ReportProgress(int round, int generation)
    {
        var shareDone = (round + ((double)generation / settings.Generations)) / settings.Rounds;
        var status = Text.Invariant($"Round {round + 1}, generation {generation + 1}");
        run.Progress(status, PercentAtFirstRound + (int)(PercentForRounds * shareDone));
    }

    /// <summary>Places the groups of the best chromosome of all, except guesses, and gives those placed.</summary>
    private List<SpinSystem> PlaceGroups(List<Chromosome> bestOfRounds, SearchSpace space, Calibration calibration)
    {
        var genes = bestOfRounds.OrderByDescending(chromosome => chromosome.Merit).First().Genes;
        var readings = new ReadingChoice(genes, groups, space.Links, rules, calibration.Residues);
        var reliability = new Reliability(genes, bestOfRounds, space, groups);
        var placed = new List<SpinSystem>();
        for (var position = 0; position < genes.Length; position++)
        {
            if (!Gene.IsGroup(genes[position]) || reliability.IsGuess(position))
            {
                continue;
            }

            run.Cancellation.ThrowIfCancellationRequested();
            var system = systems[genes[position]];
            var isPinned = rules.SystemAt(position) >= 0;
            var doubt = isPinned ? null : reliability.Doubt(position);
            var asRead = system.ReadAs(readings.At(position));
            builder.Place(position, new Placement(asRead) { Reliable = doubt is null, Reason = doubt });
            placed.Add(system);
        }

        return placed;
    }

    private void RecordParameters(LinkThresholds thresholds) =>
        builder.Parameters.AddRange([
            (nameof(settings.PopulationSize), settings.PopulationSize),
            (nameof(settings.Generations), settings.Generations),
            (nameof(settings.CrossoverRate), settings.CrossoverRate),
            (nameof(settings.MutationRate), settings.MutationRate),
            (nameof(settings.Rounds), settings.Rounds),
            (nameof(settings.PlausibilityWeight), settings.AsPublished ? 0 : settings.PlausibilityWeight),
            (nameof(settings.AsPublished), settings.AsPublished),
            (nameof(settings.CATolerance), thresholds.CA),
            (nameof(settings.CBTolerance), thresholds.CB),
        ]);

    private void RecordFitness(List<Chromosome> bestOfRounds, AdjacencyLists links)
    {
        var scores = bestOfRounds.Select(chromosome => Fitness.Of(chromosome.Genes, links));
        var lines = scores.Select((fitness, round) => Text.Invariant($"Round {round + 1}: {fitness}"));
        builder.Details.Add(("Fitness", [.. lines]));
    }
}

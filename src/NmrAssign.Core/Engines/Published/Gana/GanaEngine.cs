using NmrAssign.Constraints;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// GANA: Lin, Wu, Chang, Sung and Hsu, Nucleic Acids Res. 33, 4593 (2005). Independent rounds of a genetic algorithm; the
/// fittest chromosome is the answer. Each file admits its own deviations, and docs/methods/gana.md lists them all.
/// </summary>
internal static class GanaEngine
{
    public const string Name = "GANA";

    private const int TrialPopulation = 100;
    private const int TrialGenerations = 60;

    public static Assignment Assign(AssignmentRequest request, GanaSettings settings)
    {
        var (sequence, run) = (request.Sequence, request.Run);
        var builder = new AssignmentBuilder(request, Name);
        run.Progress("Grouping", 0);
        var systems = request.ToSpinSystems(builder.Warn);
        var groups = systems.Select(system => new SpinSystemGroup(system)).ToList();
        var intra = groups.SelectMany(group => group.Intra).Aggregate(0, (mask, shifts) => mask | shifts.Mask);
        if (!groups.SelectMany(group => group.Inter).Any(shifts => (shifts.Mask & intra) != 0))
        {
            throw new NmrDataException(
                "GANA links by CA and CB, but the input shows neither for both a residue and its predecessor. Add an HNCACB or an HNCA."
            );
        }

        var rules = new PlacementRules(request.Knowledge, sequence, systems, builder.Warn);
        (CandidateLists, AdjacencyLists, Plausibility) Prepare(Calibration at)
        {
            var (typed, adjacent) = (
                new CandidateLists(sequence, groups, rules, at.Residues.Sample, run),
                new AdjacencyLists(groups, at.Tolerances, run)
            );
            return (
                typed,
                adjacent,
                new Plausibility(groups, typed, adjacent, at.Residues, at.Links, settings.PlausibilityWeight, run)
            );
        }

        run.Progress("Calibrating", 5);
        var calibration = Calibration.Guess(request, systems, settings);
        var (candidates, links, plausibility) = Prepare(calibration);
        var trial = new Reproduction(
            candidates,
            links,
            plausibility,
            settings with
            {
                PopulationSize = TrialPopulation,
            },
            run,
            round: -1
        );
        for (var generation = 0; generation < TrialGenerations && !run.OutOfTime(); generation++)
        {
            trial.Advance();
        }

        calibration = calibration.Refit(trial.Best.Genes, groups, links, settings);
        (candidates, links, plausibility) = Prepare(calibration);
        var (sample, tolerances) = (calibration.Residues.Sample, calibration.Tolerances);
        var rounds = Evolve(candidates, links, plausibility, settings, run);
        var genes = rounds.OrderByDescending(round => round.Merit).First().Genes;

        // Of a group's alternatives, the one within the ranges that connects best to the neighbours.
        SpinSystemReading ReadingAt(int position) =>
            groups[genes[position]]
                .Readings.Best(reading =>
                    (rules.Allows(position, genes[position], reading.Own, reading.Previous) ? 1000 : 0)
                    + (ShiftRanges.Hold(sequence.Letters[position], reading.Own, sample) ? 100 : 0)
                    + (ShiftRanges.Hold(sequence.LetterAt(position - 1), reading.Previous, sample) ? 100 : 0)
                    + (
                        position > 0 && genes[position - 1] >= 0
                            ? groups[genes[position - 1]].Intra.Max(own => links.Score(own, reading.Previous))
                            : 0
                    )
                    + (
                        position + 1 < genes.Length && genes[position + 1] >= 0
                            ? groups[genes[position + 1]].Inter.Max(next => links.Score(reading.Own, next))
                            : 0
                    )
                    + reading.Probability
                )!;

        var reliability = new Reliability(candidates, links, genes, [.. rounds.Select(round => round.Genes)]);
        var called = Enumerable
            .Range(0, genes.Length)
            .Where(position => genes[position] >= 0 && !reliability.IsGuess(position, plausibility))
            .ToList();
        foreach (var position in called)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var doubt = rules.SystemAt(position) >= 0 ? null : reliability.Doubt(position);
            builder.Place(
                position,
                new Placement(systems[genes[position]].ReadAs(ReadingAt(position)))
                {
                    Reliable = doubt is null,
                    Reason = doubt,
                }
            );
        }

        builder.Parameters.AddRange([
            (nameof(settings.PopulationSize), settings.PopulationSize),
            (nameof(settings.Generations), settings.Generations),
            (nameof(settings.CrossoverRate), settings.CrossoverRate),
            (nameof(settings.MutationRate), settings.MutationRate),
            (nameof(settings.Rounds), settings.Rounds),
            (nameof(settings.PlausibilityWeight), settings.PlausibilityWeight),
            (nameof(settings.CATolerance), tolerances.CA),
            (nameof(settings.CBTolerance), tolerances.CB),
        ]);
        builder.Details.Add(
            (
                "Fitness",
                [.. rounds.Select((round, k) => Text.Invariant($"Round {k + 1}: {Fitness.Of(round.Genes, links)}"))]
            )
        );
        return builder.Build(
            systems.Except(called.Select(position => systems[genes[position]])),
            sample.Offset,
            calibration.Links
        );
    }

    private static List<(int[] Genes, double Merit)> Evolve(
        CandidateLists candidates,
        AdjacencyLists links,
        Plausibility plausibility,
        GanaSettings settings,
        RunContext run
    )
    {
        var rounds = new List<(int[] Genes, double Merit)>();
        do
        {
            var population = new Reproduction(candidates, links, plausibility, settings, run, rounds.Count);
            for (var generation = 0; generation < settings.Generations && !run.OutOfTime(); generation++)
            {
                if (generation % 100 == 0)
                {
                    var done = (rounds.Count + ((double)generation / settings.Generations)) / settings.Rounds;
                    run.Progress(
                        Text.Invariant($"Round {rounds.Count + 1}, generation {generation + 1}"),
                        10 + (int)(89 * done)
                    );
                }

                population.Advance();
            }

            rounds.Add(population.Best);
        } while (rounds.Count < settings.Rounds && !run.OutOfTime());
        return rounds;
    }
}

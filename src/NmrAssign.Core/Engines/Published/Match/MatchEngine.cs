using NmrAssign.Constraints;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// MATCH: Volk, Herrmann and Wüthrich, J. Biomol. NMR 41, 127 (2008). Each file admits its own deviations, and
/// docs/methods/match.md lists them all. The one here: a small trial run first measures the 13C referencing and the scatter of links.
/// </summary>
internal static class MatchEngine
{
    public const string Name = "MATCH";

    private const int TrialPopulation = 50;

    public static Assignment Assign(AssignmentRequest request, MatchSettings settings)
    {
        var (sequence, run) = (request.Sequence, request.Run);
        var builder = new AssignmentBuilder(request, Name);
        run.Progress("Grouping", 0);
        var given = request.ToSpinSystems(builder.Warn);
        var systems = given.Select(system => new GenericSpinSystem(system)).ToList();
        var model = LinkModel.For(given);
        var tolerances = settings.Tolerances(model);
        var links = new Connectivity(systems, tolerances, run);
        if (Enumerable.Range(0, systems.Count).All(links.IsIsolated))
        {
            throw new NmrDataException(
                "No two spin systems connect. MATCH needs an atom seen from two neighbouring amides, as in an HNCACB or an APSY-HNCOCANH."
            );
        }

        var rules = new PlacementRules(request.Knowledge, sequence, given, builder.Warn);
        TemplateGraph Template(Sample at) =>
            new(sequence, systems, links, new SequenceScore(sequence, systems, at), rules, run);
        FragmentBuffer Buffer(TemplateGraph graph) =>
            new(graph, settings.MaximumFragmentLength, settings.CandidateThreshold, run);

        run.Progress("Calibrating", 10);
        var sample = SampleGuess.FromSpinSystems(given, request.Deuterated);
        var template = Template(sample);
        var controls = ControlParameters.Calibrate(ControlParameters.AmbiguityOf(template), settings);
        var trial = EvolutionaryCycle.Run(
            template,
            Buffer(template),
            controls with
            {
                PopulationSize = TrialPopulation,
            },
            run,
            0
        );
        sample = Rereferenced(trial.Systems, given, new SequenceModel(sequence, sample));
        links = links.Refit(trial.Systems, run);
        template = Template(sample);
        controls = ControlParameters.Calibrate(ControlParameters.AmbiguityOf(template), settings);

        var buffer = Buffer(template);
        var started = 0;
        var runs = run.InParallel<(int[]? Systems, int Cycles)>(settings.EliteCount, k =>
            {
                run.Progress(
                    "Generating elite individuals",
                    15 + (84 * (Interlocked.Increment(ref started) - 1) / settings.EliteCount)
                );
                return run.OutOfTime() ? default : EvolutionaryCycle.Run(template, buffer, controls, run, k + 1);
            })
            .Where(result => result.Systems is not null)
            .DefaultIfEmpty(trial)
            .ToList();

        var elite = new EliteBuffer(template, runs.ConvertAll(result => result.Systems!));
        Record(builder, settings, controls, tolerances);
        builder.Details.Add(
            (
                "Search",
                [
                    Text.Invariant($"Ambiguity: {controls.Ambiguity:F2}"),
                    Text.Invariant($"Mean cycles: {runs.Average(result => result.Cycles):F1}"),
                    Text.Invariant($"Total score: {elite.Accepted.Score:F1}"),
                ]
            )
        );
        Report(builder, elite, template, given, request);
        return builder.Build(given.Where((_, system) => elite.Accepted.PositionOf(system) < 0), sample.Offset, model);
    }

    private static Sample Rereferenced(int[] trial, IReadOnlyList<SpinSystem> systems, SequenceModel residues)
    {
        var typed = Enumerable
            .Range(0, trial.Length)
            .Where(position => trial[position] >= 0)
            .Select(position => (residues.Previous(position), systems[trial[position]].Previous));
        return residues.Sample with { Offset = Referencing.FromResidues([.. typed], residues.Sample.Offset) };
    }

    private static void Record(
        AssignmentBuilder builder,
        MatchSettings settings,
        ControlParameters controls,
        double[] tolerances
    ) =>
        builder.Parameters.AddRange([
            (nameof(settings.EliteCount), settings.EliteCount),
            (nameof(settings.MaximumFragmentLength), settings.MaximumFragmentLength),
            .. GenericSpinSystem.Atoms.Select((atom, k) => (atom + "Tolerance", (object)tolerances[k])),
            (nameof(settings.PopulationSize), controls.PopulationSize),
            (nameof(settings.AssignmentThreshold), controls.AssignmentThreshold),
            (nameof(settings.PermanentShare), controls.PermanentShare),
            (nameof(settings.CandidateThreshold), controls.CandidateThreshold),
        ]);

    private static void Report(
        AssignmentBuilder builder,
        EliteBuffer elite,
        TemplateGraph template,
        IReadOnlyList<SpinSystem> given,
        AssignmentRequest request
    )
    {
        var accepted = elite.Accepted;
        foreach (var fragment in accepted.Fragments)
        {
            foreach (var position in Enumerable.Range(fragment.Start, fragment.Length))
            {
                request.Run.Cancellation.ThrowIfCancellationRequested();
                var state = template
                    .States(accepted[position], position)
                    .OrderByDescending(option =>
                        template.Links.Between(accepted[position - 1], option.State, accepted[position + 1])
                        - (option.Z / 2)
                    )
                    .First()
                    .State;
                var doubt = template.Pins[position] >= 0 ? null : elite.Doubt(fragment, position);
                var (share, fit) = (elite.Votes(position).First().Share, SequenceScore.F(fragment.Z, fragment.Freedom));
                builder.Place(
                    position,
                    new Placement(given[accepted[position]].ReadAs(state.Reading))
                    {
                        Reliable = doubt is null,
                        Reason =
                            Text.Invariant($"{100 * share:F0}% of the elite, F = {fit:F2}")
                            + (doubt is null ? "." : $", but {doubt}."),
                    }
                );
            }
        }

        foreach (
            var position in Enumerable
                .Range(0, template.Length)
                .Where(position => accepted[position] < 0 && elite.Votes(position).Any())
        )
        {
            builder.Explain(position, "No spin system has a majority of the elite.");
        }

        string Wanderings(int system) =>
            string.Join(
                ", ",
                elite
                    .Places(system)
                    .Select(place =>
                        Text.Invariant($"{request.Sequence.Residues[place.Position]} {100 * place.Share:F0}%")
                    )
            );
        var unplaced = Enumerable
            .Range(0, given.Count)
            .Where(system => accepted.PositionOf(system) < 0)
            .ToLookup(system => elite.Places(system).Any());
        builder.Details.Add(
            (
                "Deleted",
                [
                    .. unplaced[false]
                        .Select(system =>
                            given[system].Id
                            + (
                                given[system].IsSideChain ? ": a side chain"
                                : template.Links.IsIsolated(system) ? ": connects to no other"
                                : ": placed by no elite individual"
                            )
                        ),
                ]
            )
        );
        builder.Details.Add(
            ("Oscillating", [.. unplaced[true].Select(system => $"{given[system].Id}: {Wanderings(system)}")])
        );
    }
}

using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Match.Extensions;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// MATCH: Volk, Herrmann and Wüthrich, J. Biomol. NMR 41, 127 (2008). Each file admits its own deviations, Extensions
/// holds what the paper lacks, and docs/methods/match.md lists both.
/// </summary>
internal static class MatchEngine
{
    public const string Name = "MATCH";

    // Progress, in per cent.
    private const int CalibrationStart = 10;
    private const int SearchStart = 15;
    private const int SearchSpan = 84;

    public static Assignment Assign(AssignmentRequest request, MatchSettings settings)
    {
        var run = request.Run;
        var builder = new AssignmentBuilder(request, Name);
        builder.IgnoreStructureAndPrior();

        run.Progress("Grouping", 0);
        var given = request.ToSpinSystems(builder.Warn);
        var systems = given.Select(system => new GenericSpinSystem(system)).ToList();
        var linkModel = LinkModel.For(given);
        var windows = settings.Tolerances(linkModel);
        var links = Connectivity.Find(systems, windows, run, settings.AsPublished);
        RequireAnyConnectivity(links);
        var rules = new PlacementRules(request.Knowledge, request.Sequence, given, builder.Warn);
        var input = new MatchInput(request.Sequence, systems, rules, settings, run);

        run.Progress("Calibrating", CalibrationStart);
        var (calibrated, trial) = settings.AsPublished
            ? (new Initialisation(input, links, new Sample(request.Deuterated)), null)
            : TrialRun.Calibrate(input, links, SampleGuess.FromSpinSystems(given, request.Deuterated));

        var elite = GenerateElite(calibrated, trial);
        var accepted = elite.Consensus(calibrated.Template);
        if (!settings.AsPublished)
        {
            AmbiguousFragments.Remove(accepted, calibrated.Template);
        }

        RecordParameters(builder, settings, calibrated.Controls, windows);
        new MatchReport(calibrated, elite, accepted).AddTo(builder);
        var unassigned = given.Where((_, system) => !accepted.IsPlaced(system));
        return builder.Build(unassigned, calibrated.Sample.Offset, linkModel);
    }

    private static void RequireAnyConnectivity(Connectivity links)
    {
        if (links.Successors.All(successors => successors.Length == 0))
        {
            throw new NmrDataException(
                "No two spin systems connect. "
                    + "MATCH needs an atom seen from two neighbouring amides, as in an HNCACB or an APSY-HNCOCANH."
            );
        }
    }

    /// <param name="trial">Stands in for the elite when the time is up before any run has started.</param>
    private static EliteBuffer GenerateElite(Initialisation start, EliteIndividual? trial)
    {
        var run = start.Input.Run;
        var count = start.Input.Settings.EliteCount;
        var started = 0;
        EliteIndividual? Generate(int index)
        {
            var startedBefore = Interlocked.Increment(ref started) - 1;
            run.Progress("Generating elite individuals", SearchStart + (SearchSpan * startedBefore / count));
            var isNeeded = trial is null && index == 0;
            return run.OutOfTime() && !isNeeded
                ? null
                : new EvolutionaryCycle(start, start.Controls, stream: index + 1).Run();
        }

        var finished = run.InParallel(count, Generate).OfType<EliteIndividual>().ToList();
        return new EliteBuffer(finished.Count > 0 ? finished : [trial!]);
    }

    private static void RecordParameters(
        AssignmentBuilder builder,
        MatchSettings settings,
        ControlParameters controls,
        double[] windows
    )
    {
        var parameters = builder.Parameters;
        parameters.Add((nameof(settings.EliteCount), settings.EliteCount));
        parameters.Add((nameof(settings.MaximumFragmentLength), settings.MaximumFragmentLength));
        for (var atom = 0; atom < GenericSpinSystem.AtomCount; atom++)
        {
            parameters.Add((GenericSpinSystem.Atoms[atom] + "Tolerance", windows[atom]));
        }

        parameters.Add((nameof(settings.PopulationSize), controls.PopulationSize));
        parameters.Add((nameof(settings.AssignmentThreshold), controls.AssignmentThreshold));
        parameters.Add((nameof(settings.PermanentShare), controls.PermanentShare));
        parameters.Add((nameof(settings.CandidateThreshold), controls.CandidateThreshold));
        parameters.Add((nameof(settings.AsPublished), settings.AsPublished));
    }
}

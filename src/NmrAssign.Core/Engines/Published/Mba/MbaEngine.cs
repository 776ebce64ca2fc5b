using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Mba.Extensions;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// MBA2 (Vitek et al. 2005): every mapping of spin systems that is statistically consistent with the data.
/// Deviations: the priors follow the sample's deuteration and 13C referencing, which a first mapping measures; and one
/// or two spin systems beside a gap are not reliable, even if all mappings agree on them.
/// </summary>
internal static class MbaEngine
{
    public const string Name = "MBA2";

    // Where the steps start on the progress bar, in per cent.
    private const int BoundingProgress = 25;
    private const int SearchingProgress = 50;
    private const int ListingProgress = 75;

    public static Assignment Assign(AssignmentRequest request, MbaSettings settings)
    {
        var run = request.Run;
        var builder = new AssignmentBuilder(request, Name);
        builder.IgnoreStructureAndPrior();
        RecordParameters(settings, builder);

        run.Progress("Grouping", 0);
        var given = request.ToSpinSystems(builder.Warn);
        var systems = SelectCandidates(request, given, builder);
        InputChecks.DistrustIfNothingMatches(systems, builder);
        var links = LinkModel.For(systems);
        InputChecks.DistrustCoarseGrids(links, settings.Tolerance, builder);

        run.Progress("Bounding", BoundingProgress);

        // Selecting the candidates has already given the warnings about these rules.
        var rules = new PlacementRules(request.Knowledge, request.Sequence, systems, _ => { });
        CompleteSearch StartSearch(Sample assumed)
        {
            var model = new ScoringFunction(request.Sequence, systems, assumed, asPublished: settings.AsPublished);
            return new CompleteSearch(new LocalBounds(model, rules, settings), settings, run);
        }

        var sample = settings.AsPublished
            ? new Sample(request.Deuterated)
            : SampleGuess.FromSpinSystems(systems, request.Deuterated);
        var search = StartSearch(sample);
        var measured = settings.AsPublished ? sample.Offset : MeasureReferencing(search.Model, search.Best, sample);
        if (IsWorthCorrecting(sample.Offset, measured, systems) && !run.OutOfTime())
        {
            sample = sample with { Offset = measured };
            search = StartSearch(sample);
        }

        var inference = FindMappings(search, settings, run);
        var report = new MbaReport(inference, search.Model, rules, settings, isComplete: !run.WasCutShort);
        report.WriteTo(builder);
        return builder.Build(given.Except(report.Placed), sample.Offset, links, report.AtomProbability);
    }

    private static void RecordParameters(MbaSettings settings, AssignmentBuilder builder)
    {
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            builder.Parameters.Add((LinkAtom.Names[atom] + "Tolerance", settings.Tolerance[atom]));
        }

        builder.Parameters.AddRange([
            (nameof(settings.AlignQuantile), settings.AlignQuantile),
            (nameof(settings.PosteriorRatio), settings.PosteriorRatio),
            (nameof(settings.ExtraMissing), settings.ExtraMissing),
            (nameof(settings.StrandLimit), settings.StrandLimit),
            (nameof(settings.AsPublished), settings.AsPublished),
        ]);
    }

    /// <summary>The spin systems that the search may place. One that the user pinned is always among them.</summary>
    private static List<SpinSystem> SelectCandidates(
        AssignmentRequest request,
        IReadOnlyList<SpinSystem> given,
        AssignmentBuilder builder
    )
    {
        var rules = new PlacementRules(request.Knowledge, request.Sequence, given, builder.Warn);
        var candidates = given
            .Where((system, index) => InputChecks.IsCandidate(system) || rules.PositionOf(index) >= 0)
            .ToList();
        if (candidates.Count == 0)
        {
            throw new NmrDataException(
                "No spin system has a CA, CB, C or HA shift. Add a triple-resonance list, such as an HNCACB."
            );
        }

        return candidates;
    }

    /// <summary>The 13C offset that best fits the residue types that a mapping gives the spin systems.</summary>
    private static CarbonOffset MeasureReferencing(ScoringFunction model, CandidateMapping mapping, Sample sample)
    {
        var placed = mapping.Systems.Select((system, position) => (position, model.Own(system)));
        return Referencing.FromAnswer(new SequenceModel(model.Sequence, sample), placed).Offset;
    }

    private static bool IsWorthCorrecting(CarbonOffset assumed, CarbonOffset measured, List<SpinSystem> systems)
    {
        bool IsOff(int atom) =>
            Math.Abs(measured.Of(atom) - assumed.Of(atom)) > MbaTuning.Input.LeastReferencingCorrection;
        bool IsSeen(int atom) => systems.Any(system => system.Own.Has(atom));

        return Enumerable.Range(0, LinkAtom.Count).Any(atom => IsOff(atom) && IsSeen(atom));
    }

    private static Inference FindMappings(CompleteSearch search, MbaSettings settings, RunContext run)
    {
        run.Progress("Searching for the best mapping", SearchingProgress);
        search.FindBest();

        run.Progress("Listing all plausible mappings", ListingProgress);
        var inference = new Inference(search.Model, settings);
        var isBestListed = false;
        search.ListPlausible(mapping =>
        {
            isBestListed |= mapping.Systems.SequenceEqual(search.Best.Systems);
            inference.Add(mapping);
        });

        // Time may run out before the listing reaches it.
        if (!isBestListed)
        {
            inference.Add(search.Best);
        }

        return inference;
    }
}

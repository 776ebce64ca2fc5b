using NmrAssign.Engines.Published.AutoAssign.Extensions;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// AUTOASSIGN: Zimmerman et al., "Automated analysis of protein NMR assignments using methods from artificial
/// intelligence", J. Mol. Biol. 269, 592-610 (1997). As in the paper, GS is short for generic spin system. Each file
/// admits its own deviations, Extensions holds what the paper lacks, and docs/methods/autoassign.md lists both.
/// Deviations: spectra are referenced by the shared registration, and the prototypes follow the sample's deuteration
/// and 13C offset.
/// </summary>
internal static class AutoAssignEngine
{
    public const string Name = "AutoAssign";

    public static Assignment Assign(AssignmentRequest request, AutoAssignSettings settings)
    {
        var builder = new AssignmentBuilder(request, Name);
        builder.IgnoreStructureAndPrior();
        RecordParameters(builder, settings);

        request.Run.Progress("Referencing and compiling spin systems", 0);
        var lists = ReferenceSpectra(request, builder);
        AutoAssignRun Run(Sample sample, int lastStage)
        {
            var run = new AutoAssignRun(request, lists, sample, settings, builder.Warn);
            run.RunStages(lastStage);
            return run;
        }

        var result = settings.AsPublished
            ? Run(new Sample(request.Deuterated), settings.Stage)
            : AssignedOffset.RunCorrected(request, lists, settings.Stage, Run);
        AddCalls(builder, result);
        ExplainGaps(builder, result.Network, request.Sequence);
        var unassigned = result.Systems.Where(system => !system.IsAssigned).Select(result.Export.WithBestOption);
        return builder.Build(unassigned, result.Sample.Offset, LinkModel.For(request.SpinSystems));
    }

    private static void RecordParameters(AssignmentBuilder builder, AutoAssignSettings settings)
    {
        var parameters = builder.Parameters;
        parameters.Add((nameof(settings.Stage), settings.Stage));
        parameters.Add((nameof(settings.HTolerance), settings.HTolerance));
        parameters.Add((nameof(settings.NTolerance), settings.NTolerance));
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            parameters.Add((LinkAtom.Names[atom] + "Tolerance", settings.Tolerance[atom]));
        }

        parameters.Add((nameof(settings.TypeCoverage), settings.TypeCoverage));
        parameters.Add((nameof(settings.StrongFraction), settings.StrongFraction));
        parameters.Add((nameof(settings.MatchThreshold), settings.MatchThreshold));
        parameters.Add((nameof(settings.MatchIterations), settings.MatchIterations));
        parameters.Add((nameof(settings.AsPublished), settings.AsPublished));
    }

    /// <summary>Null when the request holds spin systems instead.</summary>
    private static IReadOnlyList<StripList>? ReferenceSpectra(AssignmentRequest request, AssignmentBuilder builder)
    {
        if (request.Lists.Count == 0)
        {
            return null;
        }

        var registered = new RegisteredLists(request.Lists, request.Run, builder.Warn);
        builder.Corrections.AddRange(registered.Corrections());
        return registered.Lists;
    }

    private static void AddCalls(AssignmentBuilder builder, AutoAssignRun result)
    {
        var review = new CallReview(result.Network, result.Fitting);
        foreach (var system in result.Systems)
        {
            if (system.Call is not { } call)
            {
                continue;
            }

            var (ca, co) = result.Fitting.DesignatedLadders(system);
            var doubt = review.Doubt(system);
            var placement = new Placement(result.Export.WithLadders(system, ca, co))
            {
                Reliable = doubt is null,
                Stage = call.Stage,
                Reason = doubt is null ? call.Reason : $"{call.Reason}, but {doubt}",
            };
            builder.Place(call.Site, placement);
        }
    }

    private static void ExplainGaps(AssignmentBuilder builder, ConstraintNetwork network, ProteinSequence sequence)
    {
        foreach (var site in network.Sites.FreeSites.Where(sequence.HasAmide))
        {
            var count = network.Unassigned.Count(system => system.PossibleSites().Contains(site));
            var reason =
                count == 0 ? "no spin system fits" : Text.Invariant($"no unique match among {count} that may fit");
            builder.Explain(site, reason);
        }
    }
}

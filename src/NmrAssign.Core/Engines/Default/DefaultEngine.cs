using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Engines.Default.Transfer;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Apsy;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default;

/// <summary>
/// What Invoke-NmrAssignment runs: the backbone engine where lists link residues, or else a transfer of the prior; then
/// all atoms where lists show more.
/// </summary>
internal static class DefaultEngine
{
    public static Assignment Assign(AssignmentRequest request)
    {
        if (!request.Lists.Any(ShowsMoreThanBackbone))
        {
            return !CanLink(request) && TransferEngine.Applies(request)
                ? TransferEngine.Assign(request)
                : BackboneEngine.Assign(request);
        }

        var backbone = AssignBackbone(request);
        var builder = new AssignmentBuilder(request, BackboneEngine.Name);
        if (backbone is not null)
        {
            CarryOver(backbone, builder);
        }

        return AllAtomEngine.Assign(request, backbone, builder);
    }

    private static bool ShowsMoreThanBackbone(PeakList list) =>
        list.Experiment.Pathways.Any(pathway => pathway.Route is not null);

    private static bool CanLink(AssignmentRequest request)
    {
        var strips = request.Lists.Select(StripList.From).OfType<StripList>().ToList();
        var linkAmides = strips.Exists(list => list.X is not null) && request.Lists.Any(NitrogenStrips.AreShownBy);
        return SpinSystemInput.HasApsy(request.Lists) || linkAmides || LinkResidues(strips);
    }

    /// <summary>From the lists that link residues, or else by transfer; null if neither can be done.</summary>
    private static Assignment? AssignBackbone(AssignmentRequest request)
    {
        if (!CanLink(request))
        {
            return TransferEngine.Applies(request) ? TransferEngine.Assign(request) : null;
        }

        var readable = request.Lists.Where(list =>
            StripList.From(list) is not null || ApsyPeak.IsApsyList(list) || AmideContacts.AreShownBy(list)
        );
        return BackboneEngine.Assign(request with { Lists = [.. readable] });
    }

    /// <summary>Whether some atom is seen both from its own amide and from the next.</summary>
    private static bool LinkResidues(IEnumerable<StripList> lists)
    {
        var channels = lists.SelectMany(list => list.Channels).ToList();
        var ownAtoms = channels.Where(channel => !channel.IsPrevious).Select(channel => channel.Atom);
        var previousAtoms = channels.Where(channel => channel.IsPrevious).Select(channel => channel.Atom);
        return ownAtoms.Intersect(previousAtoms).Any();
    }

    private static void CarryOver(Assignment backbone, AssignmentBuilder builder)
    {
        // The all-atom engine measures the lists' offsets anew.
        builder.Corrections.AddRange(backbone.Corrections.Where(correction => correction.Kind != Correction.Offset));
        builder.Origin = backbone.Origin;
        if (backbone.Details.TryGetValue(ShiftSources.Heading, out var disagreements))
        {
            builder.Details.Add((ShiftSources.Heading, disagreements));
        }

        foreach (var warning in backbone.Warnings)
        {
            builder.Warn(warning);
        }

        if (backbone.IsComplete && backbone.ReliableCount == 0)
        {
            builder.Distrust(
                "No amide could be assigned reliably from the backbone lists, "
                    + "so no other atom is marked reliable either."
            );
        }
    }
}

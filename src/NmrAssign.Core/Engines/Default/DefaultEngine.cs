using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Apsy;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default;

/// <summary>What Invoke-NmrAssignment runs: the backbone engine where lists link residues, then all atoms where lists show more.</summary>
internal static class DefaultEngine
{
    public static Assignment Assign(AssignmentRequest request)
    {
        var strips = request.Lists.Select(StripList.From).ToList();
        var channels = strips.SelectMany(list => list?.Channels ?? []).ToList();
        var links =
            SpinSystemInput.HasApsy(request.Lists)
            || channels.Any(own =>
                !own.IsPrevious && channels.Any(other => other.IsPrevious && other.Atom == own.Atom)
            );
        if (request.Lists.All(list => list.Experiment.Pathways.All(pathway => pathway.Route is null)))
        {
            return BackboneEngine.Assign(request);
        }

        var backbone = links
            ? BackboneEngine.Assign(
                request with
                {
                    Structure = null,
                    Lists =
                    [
                        .. request.Lists.Where(
                            (list, k) =>
                                strips[k] is not null || ApsyPeak.Suits(list) || NoeContacts.ColumnOf(list) >= 0
                        ),
                    ],
                }
            )
            : null;
        var builder = new AssignmentBuilder(request, BackboneEngine.Name);
        builder.Corrections.AddRange(
            backbone?.Corrections.Where(correction => correction.Kind != Correction.Offset) ?? []
        );
        foreach (var warning in backbone?.Warnings ?? [])
        {
            builder.Warn(warning);
        }

        if (backbone is { ReliableCount: 0, IsComplete: true })
        {
            builder.Distrust(
                "No amide could be assigned reliably from the backbone lists, so no other atom is marked reliable either."
            );
        }

        return AllAtomEngine.Assign(request, backbone, builder);
    }
}

using NmrAssign.Checks;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Checks that the lists fit each other, and that they can link residues.</summary>
internal static class DataFit
{
    /// <summary>Lists that do not belong together, by unstated aliasing or another sample, put all in doubt.</summary>
    public static void CheckLists(RegisteredLists data, AssignmentBuilder builder)
    {
        if (AliasingProbe.Propose([.. data.Lists.Select(list => list.Source)]) is { } aliasing)
        {
            builder.Distrust(
                "The lists do not fit each other: 15N seems to be aliased. "
                    + Text.Invariant($"Import them with -SweepWidth @{{ N = {aliasing.SweepWidth:F2} }}.")
            );
        }
        else if (data.Lists.FirstOrDefault(list => list.IsUnregistered) is { } stranger)
        {
            builder.Distrust(
                $"The data do not fit: {stranger.Source.Name} does not match the other lists, "
                    + "so nothing is marked reliable. Check it, or leave it out."
            );
        }
    }

    /// <summary>Refuses roots that show no linking atom, and warns of those that can be typed but not linked.</summary>
    public static void CheckLinkingAtoms(IReadOnlyList<Root> roots, bool hasContacts, AssignmentBuilder builder)
    {
        var ownAtoms = 0;
        var previousAtoms = 0;
        foreach (var reading in roots.SelectMany(root => root.Readings))
        {
            ownAtoms |= reading.Own.Mask;
            previousAtoms |= reading.Previous.Mask;
        }

        if ((ownAtoms | previousAtoms) == 0)
        {
            throw new NmrDataException(
                "The input shows no CA, CB, C or HA at any amide. "
                    + "Add a list that links residues, such as an HNCA or an HNCACB."
            );
        }

        if (!hasContacts && (ownAtoms & previousAtoms) == 0 && roots.All(root => double.IsNaN(root.PreviousAmide.H)))
        {
            builder.Warn(
                "No atom is seen for both a residue and its predecessor, "
                    + "so nothing links the spin systems and only their types place them."
            );
        }
    }
}

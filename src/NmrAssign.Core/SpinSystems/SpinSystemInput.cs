using NmrAssign.SpinSystems.Apsy;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.SpinSystems;

/// <summary>The one way from any backbone input to spin systems.</summary>
internal static class SpinSystemInput
{
    /// <summary>
    /// Whether any list correlates an amide with several backbone atoms in one peak, which strips cannot hold.
    /// </summary>
    public static bool HasApsy(IEnumerable<PeakList> lists) => lists.Any(ApsyPeak.IsApsyList);

    /// <summary>Groups 2D and 3D lists as strips and APSY lists by their shared atoms, and merges the two.</summary>
    public static List<SpinSystem> Group(
        IReadOnlyList<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        if (!HasApsy(lists))
        {
            return SpinSystemBuilder.Group(lists, deuterated, run, warn);
        }

        var apsyLists = lists.Where(ApsyPeak.IsApsyList).ToList();
        var otherLists = lists.Where(list => !ApsyPeak.IsApsyList(list)).ToList();
        var stripLists = otherLists.FindAll(list => StripList.From(list) is not null);
        if (stripLists.Count > 0)
        {
            var stripSystems = SpinSystemBuilder.Group(otherLists, deuterated, run, warn);
            var apsySystems = ApsyGrouping.Group(apsyLists, stripLists, run);
            return ApsyMerger.Merge(apsySystems, stripSystems, run);
        }

        foreach (var list in otherLists)
        {
            warn($"{list.Name} ({list.Experiment}) is not used: it shows no backbone atoms at an amide.");
        }

        return ApsyGrouping.Group(apsyLists, stripLists, run);
    }
}

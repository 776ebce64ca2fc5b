using NmrAssign.SpinSystems.Apsy;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.SpinSystems;

/// <summary>The one way from any backbone input to spin systems.</summary>
internal static class SpinSystemInput
{
    /// <summary>Whether any list correlates an amide with several backbone atoms in one peak, which strips cannot hold.</summary>
    public static bool HasApsy(IEnumerable<PeakList> lists) => lists.Any(ApsyPeak.Suits);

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

        var others = lists.Where(list => !ApsyPeak.Suits(list)).ToList();
        if (others.Any(list => StripList.From(list) is not null))
        {
            var strips = SpinSystemBuilder.Group(others, deuterated, run, warn);
            return ApsyMerger.Merge(ApsyGrouping.Group(lists.Where(ApsyPeak.Suits), strips, run), strips, run);
        }

        others.ForEach(list =>
            warn($"{list.Name} ({list.Experiment}) is not used: it shows no backbone atoms at an amide.")
        );
        return ApsyGrouping.Group(lists.Where(ApsyPeak.Suits), [], run);
    }
}

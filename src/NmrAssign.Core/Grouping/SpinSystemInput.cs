using NmrAssign.Results;

namespace NmrAssign.Grouping;

/// <summary>The one way from any backbone input to spin systems.</summary>
internal static class SpinSystemInput
{
    /// <summary>Spin systems as they were given, or the shared grouping of the given lists, side chains included.</summary>
    public static IReadOnlyList<SpinSystem> Of(AssignmentRequest request, Action<string> warn) =>
        request.Lists.Count == 0 ? request.SpinSystems : Group(request.Lists, request.Deuterated, request.Run, warn);

    /// <summary>Whether any list correlates an amide with several backbone atoms in one peak, which strips cannot hold.</summary>
    public static bool HasApsy(IEnumerable<PeakList> lists) => lists.Any(ApsyPeak.Suits);

    public static List<SpinSystem> Group(IReadOnlyList<PeakList> lists, bool deuterated, RunContext run, Action<string> warn)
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

        others.ForEach(list => warn($"{list.Name} ({list.Experiment}) is not used: it shows no backbone atoms at an amide."));
        return ApsyGrouping.Group(lists.Where(ApsyPeak.Suits), [], run);
    }
}

using NmrAssign.Results;

namespace NmrAssign.Grouping;

/// <summary>The one way from any backbone input to spin systems.</summary>
internal static class SpinSystemInput
{
    /// <summary>Spin systems as they were given, or the shared grouping of the given lists, side chains included.</summary>
    public static IReadOnlyList<SpinSystem> Of(AssignmentRequest request, Action<string> warn) =>
        request.Lists.Count == 0 ? request.SpinSystems : Group(request.Lists, request.Deuterated, request.Run, warn);

    public static List<SpinSystem> Group(IReadOnlyList<PeakList> lists, bool deuterated, RunContext run, Action<string> warn) =>
        SpinSystemBuilder.Group(lists, deuterated, run, warn);
}

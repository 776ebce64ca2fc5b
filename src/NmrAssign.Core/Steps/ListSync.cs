using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Steps;

/// <summary>Peak lists in a common frame, in the order in which they were given, and what moved them there.</summary>
internal sealed record ListSync(List<PeakList> Lists, List<Correction> Offsets)
{
    public static ListSync Of(IReadOnlyList<PeakList> lists, RunContext run, Action<string> warn)
    {
        var registered = new RegisteredLists(NitrogenPeaks.ListsToGroup(lists), run, warn);
        var offsets = registered.Corrections().Where(correction => correction.Kind == Correction.Offset).ToList();
        var moved = lists.Distinct().ToDictionary(list => list, registered.Moved);

        var amides = Plane.Of(RegisteredLists.Reference(registered.Lists).Source)!.Points;
        foreach (var frame in ListRegistration.Of(lists.Where(NitrogenStrips.AreShownBy), run, _ => [.. amides]))
        {
            if (frame.IsUnregistered)
            {
                warn(NitrogenStrips.Mismatch(frame.List));
                continue;
            }

            moved[frame.List] = frame.Moved();
            offsets.AddRange(frame.List.Axes.Select(axis => OffsetOf(frame, axis)));
        }

        return new ListSync([.. lists.Select(list => moved[list])], offsets);
    }

    private static Correction OffsetOf(ListFrame frame, SpectrumAxis axis) =>
        new(Correction.Offset, frame.List.Name, axis.Name, frame[axis].Offset);
}

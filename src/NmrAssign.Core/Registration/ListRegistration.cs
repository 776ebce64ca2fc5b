using NmrAssign.Proteins;

namespace NmrAssign.Registration;

/// <summary>
/// Moves peak lists of any experiments into one frame: first each list's N-H or C-H plane onto a reference, then each
/// axis of CA, CB, C or HA onto the longer lists that show the same atom.
/// </summary>
internal static class ListRegistration
{
    private const int StripDimensions = 3;

    /// <summary>A frame for each list, in their order, which also settles ties.</summary>
    /// <param name="known">For N or C, any positions found beforehand. They take the place of a reference list.</param>
    public static ListFrame[] Of(IEnumerable<PeakList> lists, RunContext run, Func<char, List<Amide>>? known = null)
    {
        var frames = lists.Select(list => new ListFrame(list)).ToArray();
        foreach (var element in "NC")
        {
            var inPlane = frames.Where(frame => frame.Plane?.Element == element && frame.List.Peaks.Count > 0);
            RegisterPlanes(BestReferenceFirst(inPlane, frame => frame.List), known?.Invoke(element) ?? [], run);
        }

        RegisterLinkingAxes(frames, run);
        return frames;
    }

    /// <summary>Makes results independent of the order in which the files were listed.</summary>
    public static IEnumerable<PeakList> InFixedOrder(IEnumerable<PeakList> lists) =>
        lists
            .OrderBy(list => list.Experiment.Name, StringComparer.Ordinal)
            .ThenBy(list => list.Name, StringComparer.Ordinal);

    /// <summary>A 2D list is the best reference, then the list with the fewest peaks for each amide.</summary>
    public static IEnumerable<T> BestReferenceFirst<T>(IEnumerable<T> items, Func<T, PeakList> listOf) =>
        items
            .OrderBy(item => listOf(item).Axes.Count)
            .ThenBy(item => listOf(item).Experiment.Pathways[0].Route is not null)
            .ThenBy(item => listOf(item).Experiment.Pathways.Count)
            .ThenBy(item => listOf(item).Axes.Any(axis => axis is { Name: ['N', ..], SweepWidth: not null }))
            .ThenByDescending(item => listOf(item).Peaks.Count);

    private static void RegisterPlanes(IEnumerable<ListFrame> frames, IEnumerable<Amide> known, RunContext run)
    {
        IReadOnlyList<Amide> reference = [.. known];
        foreach (var frame in frames)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var plane = frame.Plane!;
            if (reference.Count == 0)
            {
                reference = plane.Points;
                continue;
            }

            var fit = PlaneFit.Of(plane, reference);
            frame.IsUnregistered = fit is null;
            if (fit is not null)
            {
                Apply(fit, frame);
                NeighbourAxis.Register(frame, reference);
            }

            // A C-H reference may hold only the alpha or the aromatic groups, so a far fuller list takes over.
            if (plane.Element == 'C' && plane.Points.Count > 2 * reference.Count)
            {
                reference = plane.Moved(frame[plane.ProtonAxis].Offset, frame[plane.HeavyAxis].Offset).Points;
            }
        }
    }

    /// <summary>Other axes follow the plane's axis of their element, except the linking axes.</summary>
    private static void Apply(PlaneFit fit, ListFrame frame)
    {
        var linking = LinkingAxis.Of(frame).Select(axis => axis.Axis);
        foreach (var axis in frame.List.Axes.Except(linking))
        {
            if (axis.Name[0] == 'H')
            {
                frame[axis] = fit.Proton;
            }
            else if (axis.Name[0] == frame.Plane!.Element)
            {
                frame[axis] = fit.Heavy;
            }
        }
    }

    private static void RegisterLinkingAxes(ListFrame[] frames, RunContext run)
    {
        // Strips set the frame, so that adding an APSY list does not move them.
        var strips = frames.Where(frame => frame.List.Axes.Count <= StripDimensions).ToList();
        var longestFirst = strips.OrderByDescending(frame => frame.List.Peaks.Count);
        var registered = new List<LinkingAxis>();
        foreach (var frame in longestFirst.Concat(frames.Except(strips)))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var axes = LinkingAxis.Of(frame).ToList();
            var offsets = axes.ConvertAll(axis => axis.OffsetOnto(registered));
            var alpha = axes.FindIndex(axis => axis.Atoms.Contains(LinkAtom.CA));
            for (var k = 0; k < axes.Count; k++)
            {
                // A CB axis that nothing else shows is referenced like the list's CA.
                var fallback = alpha >= 0 && axes[k].Atoms.Contains(LinkAtom.CB) ? offsets[alpha] : null;
                frame[axes[k].Axis] = new AxisShift(offsets[k] ?? fallback ?? 0);
            }

            registered.AddRange(axes);
        }
    }
}

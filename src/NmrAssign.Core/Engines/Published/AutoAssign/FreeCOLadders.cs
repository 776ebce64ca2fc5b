namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The CO-ladders that are not linked yet and have a likely site, indexed by their CA shift.</summary>
internal sealed class FreeCOLadders
{
    private readonly List<(GenericSpinSystem System, SegmentEnd End)> withoutCA;
    private readonly List<(GenericSpinSystem System, SegmentEnd End)> byCA;
    private readonly double[] sortedShifts;
    private readonly double tolerance;

    /// <param name="tolerance">Of CA, in ppm.</param>
    public FreeCOLadders(IEnumerable<GenericSpinSystem> systems, double tolerance)
    {
        this.tolerance = tolerance;
        var all = systems
            .Where(system => system.Before is null)
            .SelectMany(system => system.AsSegmentStart, (system, end) => (System: system, End: end))
            .Where(free => free.End.LikelySites.Length > 0)
            .ToLookup(free => double.IsNaN(free.End.Ladder.CA));
        withoutCA = [.. all[true]];
        byCA = [.. all[false].OrderBy(free => free.End.Ladder.CA)];
        sortedShifts = [.. byCA.Select(free => free.End.Ladder.CA)];
    }

    /// <summary>Those that may match a CA shift. A missing shift, on either side, may match any.</summary>
    public IEnumerable<(GenericSpinSystem System, SegmentEnd End)> Near(double shift)
    {
        if (double.IsNaN(shift))
        {
            return withoutCA.Concat(byCA);
        }

        var start = sortedShifts.LowerBound(shift - tolerance);
        var end = sortedShifts.LowerBound(shift + tolerance);
        return withoutCA.Concat(byCA.Skip(start).Take(end - start));
    }
}

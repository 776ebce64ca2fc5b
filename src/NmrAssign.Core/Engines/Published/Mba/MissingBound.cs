namespace NmrAssign.Engines.Published.Mba;

/// <summary>Bound 5, on the number of missing spin systems.</summary>
internal static class MissingBound
{
    /// <summary>Drops the strands that miss too many even if every other window misses as few as it can.</summary>
    public static Window[] Apply(Window[] space, int mostMissing)
    {
        var fewest = Array.ConvertAll(space, window =>
            window.Strands.Select(strand => strand.Missing).DefaultIfEmpty().Min()
        );
        var spare = mostMissing - fewest.Sum();
        return Collections.Make(space.Length, window =>
            space[window].Where(strand => strand.Missing - fewest[window] <= spare)
        );
    }
}

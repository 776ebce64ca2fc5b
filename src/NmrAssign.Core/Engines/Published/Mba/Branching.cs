namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Splits a search space in the paper's order: all missing branches first, then mapping branches.
/// Deviation: a missing branch takes exactly, not at most, its number of wild cards, so that no mapping is visited twice.
/// </summary>
internal static class Branching
{
    /// <param name="promise">The most that a mapping with a given strand of a given window can gain.</param>
    public static IEnumerable<Window[]> Split(Window[] space, Func<int, int, double> promise)
    {
        var open = Enumerable.Range(0, space.Length).Where(w => space[w].Strands.Length > 1).ToList();
        IEnumerable<Window[]> Children(int w, IEnumerable<IEnumerable<Strand>> groups) =>
            groups
                .ToList()
                .Select(group =>
                    (Window[])[.. space.Select((window, k) => k == w ? window with { Strands = [.. group] } : window)]
                );

        var mixed = open.Where(w => space[w].Strands.Any(strand => strand.Missing != space[w].Strands[0].Missing))
            .ToList();
        if (mixed.Count > 0)
        {
            var chosen = mixed.OrderBy(w => space[w].Strands.Length).First();
            return Children(chosen, space[chosen].Strands.GroupBy(strand => strand.Missing).OrderBy(same => same.Key));
        }

        // The position with the fewest alternatives, and those in the order of their best strands.
        var (window, offset, _) = open.SelectMany(w =>
                space[w]
                    .Strands[0]
                    .Systems.Select(
                        (_, k) => (w, k, Count: space[w].Strands.Select(strand => strand.Systems[k]).Distinct().Count())
                    )
            )
            .Where(position => position.Count > 1)
            .OrderBy(position => position.Count)
            .First();
        return Children(
            window,
            space[window]
                .Strands.Select((strand, k) => (Strand: strand, Promise: promise(window, k)))
                .OrderByDescending(item => item.Promise)
                .GroupBy(item => item.Strand.Systems[offset], item => item.Strand)
        );
    }
}

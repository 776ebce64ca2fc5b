namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Splits a search space in the paper's order: all missing branches first, then mapping branches.
/// Deviation: a missing branch takes exactly, not at most, its number of wild cards, so that no mapping is visited
/// twice.
/// </summary>
internal static class Branching
{
    /// <param name="space">What <paramref name="bound"/> has left after pruning to the floor.</param>
    public static IEnumerable<Window[]> Split(Window[] space, PosteriorBound bound, double floor)
    {
        var mixed = Enumerable.Range(0, space.Length).Where(window => DiffersInMissing(space[window])).ToList();
        return mixed.Count > 0 ? MissingBranches(space, mixed) : MappingBranches(space, bound, floor);
    }

    private static bool DiffersInMissing(Window window) =>
        window.Strands.Any(strand => strand.Missing != window.Strands[0].Missing);

    /// <summary>Splits the smallest of the windows by its number of missing spin systems, fewest first.</summary>
    private static IEnumerable<Window[]> MissingBranches(Window[] space, List<int> mixed)
    {
        var chosen = mixed.OrderBy(window => space[window].Strands.Length).First();
        var groups = space[chosen].Strands.GroupBy(strand => strand.Missing).OrderBy(same => same.Key);
        return Branches(space, chosen, groups);
    }

    /// <summary>Fixes each spin system in turn at one position, in the order of their best strands.</summary>
    private static IEnumerable<Window[]> MappingBranches(Window[] space, PosteriorBound bound, double floor)
    {
        var (window, offset) = PositionWithFewestAlternatives(space);
        var strands = bound.Space[window].Strands;
        var groups = bound
            .Survivors(window, floor)
            .OrderByDescending(k => bound.Through(window, k))
            .Select(k => strands[k])
            .GroupBy(strand => strand.Systems[offset]);
        return Branches(space, window, groups);
    }

    /// <summary>The first such position that still has a choice, as a window and an offset in it.</summary>
    private static (int Window, int Offset) PositionWithFewestAlternatives(Window[] space)
    {
        (int Window, int Offset) chosen = default;
        var fewest = int.MaxValue;
        for (var window = 0; window < space.Length; window++)
        {
            var strands = space[window].Strands;
            if (strands.Length <= 1)
            {
                continue;
            }

            for (var offset = 0; offset < strands[0].Systems.Length; offset++)
            {
                var alternatives = strands.Select(strand => strand.Systems[offset]).Distinct().Count();
                if (alternatives > 1 && alternatives < fewest)
                {
                    fewest = alternatives;
                    chosen = (window, offset);
                }
            }
        }

        return fewest < int.MaxValue
            ? chosen
            : throw new InvalidOperationException("No position is left to branch on.");
    }

    /// <summary>For each group, a copy of the space in which the window holds only those strands.</summary>
    private static IEnumerable<Window[]> Branches(Window[] space, int window, IEnumerable<IEnumerable<Strand>> groups)
    {
        Window[] BranchOf(IEnumerable<Strand> strands)
        {
            Window[] branch = [.. space];
            branch[window] = space[window] with { Strands = [.. strands] };
            return branch;
        }

        // Grouped at once, so that the bound's tables are not kept alive while the subtrees are searched.
        return groups.ToList().Select(BranchOf);
    }
}

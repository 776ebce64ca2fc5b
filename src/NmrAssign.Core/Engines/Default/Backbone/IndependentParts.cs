namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Splits the difference between two assignments into parts that can each be taken over alone.</summary>
internal static class IndependentParts
{
    /// <summary>
    /// The positions at which the options differ, as connected components: no two parts are neighbours or share a root.
    /// </summary>
    /// <param name="first">The option at each position.</param>
    public static List<List<int>> Between(Lattice lattice, int[] first, int[] second)
    {
        IEnumerable<int> RootsAt(int position)
        {
            var roots = lattice.Columns[position].Roots;
            int[] both = [roots[first[position]], roots[second[position]]];
            return both.Where(root => root != Column.NoRoot);
        }

        var differing = Enumerable
            .Range(0, first.Length)
            .Where(position => first[position] != second[position])
            .ToList();
        var positionsOfRoot = differing
            .SelectMany(RootsAt, (position, root) => (position, root))
            .ToLookup(use => use.root, use => use.position);

        IEnumerable<int> Connected(int position) =>
            RootsAt(position).SelectMany(root => positionsOfRoot[root]).Concat([position - 1, position + 1]);

        var unvisited = new HashSet<int>(differing);
        var parts = new List<List<int>>();
        foreach (var start in differing)
        {
            if (unvisited.Remove(start))
            {
                parts.Add(BreadthFirst(start, Connected, unvisited));
            }
        }

        return parts;
    }

    private static List<int> BreadthFirst(int start, Func<int, IEnumerable<int>> connected, HashSet<int> unvisited)
    {
        List<int> part = [start];
        for (var k = 0; k < part.Count; k++)
        {
            foreach (var position in connected(part[k]))
            {
                if (unvisited.Remove(position))
                {
                    part.Add(position);
                }
            }
        }

        return part;
    }
}

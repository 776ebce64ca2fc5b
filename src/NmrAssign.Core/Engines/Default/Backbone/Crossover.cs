namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Splits the difference between two assignments into parts that can each be taken over alone.</summary>
internal static class Crossover
{
    /// <summary>The positions at which the options differ, grouped so that no two groups are neighbours or share a root.</summary>
    public static IEnumerable<List<int>> Parts(Lattice lattice, int[] first, int[] second)
    {
        var differing = Enumerable
            .Range(0, first.Length)
            .Where(position => first[position] != second[position])
            .ToList();
        int[] Roots(int position) =>
            [lattice.Columns[position].Roots[first[position]], lattice.Columns[position].Roots[second[position]]];
        var users = differing
            .SelectMany(position => Roots(position).Where(root => root >= 0).Select(root => (root, position)))
            .ToLookup(use => use.root, use => use.position);
        var left = new HashSet<int>(differing);
        foreach (var start in differing.Where(left.Remove))
        {
            List<int> part = [start];
            for (var k = 0; k < part.Count; k++)
            {
                part.AddRange([
                    .. Roots(part[k])
                        .SelectMany(root => users[root])
                        .Concat([part[k] - 1, part[k] + 1])
                        .Where(left.Remove),
                ]);
            }

            yield return part;
        }
    }
}

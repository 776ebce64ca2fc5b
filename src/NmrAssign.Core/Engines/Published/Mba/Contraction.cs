namespace NmrAssign.Engines.Published.Mba;

/// <summary>Merges adjacent windows, those with the fewest strands first, where the bounds leave few enough combinations.</summary>
internal sealed class Contraction(Window[] space, PosteriorBound bound, double floor, int[] origin, int strandLimit)
{
    private readonly Strand?[] heldBy = new Strand?[origin.Length];

    /// <summary>One round, in which each window is merged at most once.</summary>
    /// <param name="pruned">The same windows after bounding.</param>
    public Window[] Contract(Window[] pruned, CancellationToken cancellation)
    {
        Window?[] result = [.. pruned];
        var merged = new bool[space.Length];
        long Size(int w) => (long)pruned[w].Strands.Length * pruned[w + 1].Strands.Length;
        foreach (
            var w in Enumerable
                .Range(0, space.Length - 1)
                .Where(w => Size(w) <= (long)strandLimit * strandLimit)
                .OrderBy(Size)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (!merged[w] && !merged[w + 1] && Combine(w, pruned[w].Joins) is { } strands)
            {
                (result[w], result[w + 1]) = (new Window(space[w].Start, strands, pruned[w + 1].Joins), null);
                merged[w] = merged[w + 1] = true;
            }
        }

        return [.. result.OfType<Window>()];
    }

    private Strand[]? Combine(int w, Join[] joins)
    {
        ILookup<int, int> Living(int window, Func<Strand, int> end) =>
            Enumerable
                .Range(0, space[window].Strands.Length)
                .Where(k => bound.Through(window, k) >= floor)
                .ToLookup(k => end(space[window].Strands[k]));

        var (ending, starting) = (Living(w, strand => strand.Last), Living(w + 1, strand => strand.First));
        var pairs = new List<(Strand Left, double Gain, Strand Right)>();
        foreach (var join in joins)
        {
            foreach (var k in ending[join.From])
            {
                var left = space[w].Strands[k];
                Array.ForEach(left.Systems, system => heldBy[origin[system]] = left);
                pairs.AddRange(
                    starting[join.To]
                        .Where(next => bound.Upto(w, k) + join.Gain + bound.From(w + 1, next) >= floor)
                        .Select(next => space[w + 1].Strands[next])
                        .Where(right =>
                            !Array.Exists(right.Systems, system =>
                                system != origin.Length - 1 && ReferenceEquals(heldBy[origin[system]], left)
                            )
                        )
                        .Select(right => (left, join.Gain, right))
                );
                if (pairs.Count > strandLimit)
                {
                    return null;
                }
            }
        }

        return
        [
            .. pairs.Select(pair => new Strand(
                [.. pair.Left.Systems, .. pair.Right.Systems],
                pair.Left.Gain + pair.Gain + pair.Right.Gain,
                pair.Left.Missing + pair.Right.Missing
            )),
        ];
    }
}

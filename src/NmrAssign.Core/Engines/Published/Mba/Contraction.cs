namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Merges adjacent windows, those with the fewest strands first, where the bounds leave few enough combinations.
/// </summary>
/// <param name="bound">Has pruned its space to the floor.</param>
internal sealed class Contraction(PosteriorBound bound, double floor, ScoringFunction model, int strandLimit)
{
    /// <summary>For each spin system, the last strand that <see cref="Mark"/> found it in.</summary>
    private readonly Strand?[] markedBy = new Strand?[model.Origin.Length];

    /// <summary>One round, in which each window is merged at most once.</summary>
    /// <param name="pruned">What the bound has left of its space.</param>
    public Window[] Contract(Window[] pruned, CancellationToken cancellation)
    {
        long Combinations(int left) => (long)pruned[left].Strands.Length * pruned[left + 1].Strands.Length;

        var smallestFirst = Enumerable
            .Range(0, pruned.Length - 1)
            .Where(left => Combinations(left) <= (long)strandLimit * strandLimit)
            .OrderBy(Combinations);
        Window?[] contracted = [.. pruned];
        var isMerged = new bool[pruned.Length];
        foreach (var left in smallestFirst)
        {
            cancellation.ThrowIfCancellationRequested();
            var right = left + 1;
            if (!isMerged[left] && !isMerged[right] && Combine(left, pruned[left].Joins) is { } strands)
            {
                contracted[left] = new Window(pruned[left].Start, strands, pruned[right].Joins);
                contracted[right] = null;
                isMerged[left] = true;
                isMerged[right] = true;
            }
        }

        return [.. contracted.OfType<Window>()];
    }

    /// <summary>The strands over a window and the next that pass bounds 3 and 4; null if they are too many.</summary>
    private Strand[]? Combine(int window, Join[] joins)
    {
        var leftStrands = bound.Space[window].Strands;
        var rightStrands = bound.Space[window + 1].Strands;
        var endingIn = bound.Survivors(window, floor).ToLookup(left => leftStrands[left].Last);
        var startingWith = bound.Survivors(window + 1, floor).ToLookup(right => rightStrands[right].First);
        var pairs = new List<(Strand Left, Strand Right, double JoinGain)>();
        foreach (var join in joins)
        {
            foreach (var left in endingIn[join.From])
            {
                Mark(leftStrands[left]);
                foreach (var right in startingWith[join.To])
                {
                    var highest = bound.Upto(window, left) + join.Gain + bound.From(window + 1, right);
                    if (highest >= floor && !SharesSystem(leftStrands[left], rightStrands[right]))
                    {
                        pairs.Add((leftStrands[left], rightStrands[right], join.Gain));
                    }
                }

                if (pairs.Count > strandLimit)
                {
                    return null;
                }
            }
        }

        return [.. pairs.Select(pair => pair.Left.FollowedBy(pair.Right, pair.JoinGain))];
    }

    private void Mark(Strand strand)
    {
        foreach (var system in strand.Systems)
        {
            markedBy[model.Origin[system]] = strand;
        }
    }

    private bool SharesSystem(Strand marked, Strand other)
    {
        foreach (var system in other.Systems)
        {
            if (system != model.WildCard && ReferenceEquals(markedBy[model.Origin[system]], marked))
            {
                return true;
            }
        }

        return false;
    }
}

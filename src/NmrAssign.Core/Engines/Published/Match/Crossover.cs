namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 8 of Volk et al. (2008): each child takes the fragments of several good parents at their inherited positions,
/// long and well-fitting ones first. The paper gives no numbers for this step.
/// </summary>
internal class Crossover(Random random)
{
    private readonly Individual[] parents = new Individual[MatchTuning.Population.ParentsPerChild];

    /// <summary>For each parent, how many of its fragments the child has been offered.</summary>
    private readonly int[] offered = new int[MatchTuning.Population.ParentsPerChild];

    /// <param name="ranked">Evaluated, and best first.</param>
    /// <param name="children">Are overwritten.</param>
    public void Breed(Individual[] ranked, Individual permanent, Individual[] children, CancellationToken cancellation)
    {
        var wanted = (int)(MatchTuning.Population.ParentShare * ranked.Length);
        var selected = Math.Min(ranked.Length, Math.Max(MatchTuning.Population.LeastParents, wanted));
        for (var rank = 0; rank < selected; rank++)
        {
            ranked[rank].Fragments.Sort(BestFirst);
        }

        foreach (var child in children)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var k = 0; k < parents.Length; k++)
            {
                parents[k] = ranked[random.IndexBelow(selected)];
            }

            child.CopyFrom(permanent);
            InheritFromParents(child);
            child.Evaluate();
        }
    }

    /// <summary>By length, and then by F, which is the score of each system and so below 1.</summary>
    protected virtual double Priority(PlacedFragment fragment) => fragment.Length + (fragment.Score / fragment.Length);

    /// <summary>Whether the child takes the parent's systems from start to just before end, which are free.</summary>
    protected virtual bool Accepts(Individual child, Individual parent, int start, int end) => true;

    private int BestFirst(PlacedFragment first, PlacedFragment second) =>
        Priority(second).CompareTo(Priority(first)) is var order and not 0 ? order : first.Start - second.Start;

    /// <summary>A k-way merge of the parents' sorted fragments.</summary>
    private void InheritFromParents(Individual child)
    {
        Array.Clear(offered, 0, offered.Length);
        while (NextParent() is { } k)
        {
            Inherit(child, parents[k], parents[k].Fragments[offered[k]]);
            offered[k]++;
        }
    }

    /// <summary>The parent with the best fragment that has not been offered yet; null when all have been.</summary>
    private int? NextParent()
    {
        int? best = null;
        var highest = double.NegativeInfinity;
        for (var k = 0; k < parents.Length; k++)
        {
            var fragments = parents[k].Fragments;
            if (offered[k] < fragments.Count && Priority(fragments[offered[k]]) > highest)
            {
                best = k;
                highest = Priority(fragments[offered[k]]);
            }
        }

        return best;
    }

    /// <summary>
    /// Copies each stretch of a fragment whose systems and positions are free.
    /// </summary>
    private void Inherit(Individual child, Individual parent, in PlacedFragment fragment)
    {
        var start = fragment.Start;
        while (start < fragment.End)
        {
            var end = start;
            while (end < fragment.End && child.IsEmpty(end) && !child.IsPlaced(parent[end]))
            {
                end++;
            }

            if (end > start && Accepts(child, parent, start, end))
            {
                for (var position = start; position < end; position++)
                {
                    child.Place(position, parent[position]);
                }
            }

            start = end + 1;
        }
    }
}

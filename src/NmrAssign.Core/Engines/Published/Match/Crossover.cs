namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 8 of Volk et al. (2008): each child takes the fragments of several good parents at their inherited positions,
/// long and well-fitting ones first. The paper gives no numbers for this step; the constants are ours.
/// </summary>
internal sealed class Crossover(TemplateGraph template, Random random)
{
    private const double SelectedShare = 0.3;
    private const int ParentsPerChild = 4;

    private readonly Individual[] parents = new Individual[ParentsPerChild];
    private readonly int[] taken = new int[ParentsPerChild];

    /// <param name="ranked">Evaluated, and best first.</param>
    public void Breed(Individual[] ranked, Individual permanent, Individual[] children, CancellationToken cancellation)
    {
        var selected = Math.Min(ranked.Length, Math.Max(2, (int)(SelectedShare * ranked.Length)));
        for (var rank = 0; rank < selected; rank++)
        {
            // A fragment's score grows with both its length and its fit.
            ranked[rank]
                .Fragments.Sort(
                    (first, second) =>
                        first.Score != second.Score ? second.Score.CompareTo(first.Score) : first.Start - second.Start
                );
        }

        foreach (var child in children)
        {
            cancellation.ThrowIfCancellationRequested();
            child.CopyFrom(permanent);
            for (var k = 0; k < ParentsPerChild; k++)
            {
                (parents[k], taken[k]) = (ranked[(int)(random.NextDouble() * selected)], 0);
            }

            while (NextParent() is >= 0 and var k)
            {
                Inherit(child, parents[k], parents[k].Fragments[taken[k]++]);
            }

            child.Evaluate();
        }
    }

    /// <summary>The parent with the best fragment that has not been offered yet, or −1.</summary>
    private int NextParent()
    {
        var (best, highest) = (-1, double.NegativeInfinity);
        for (var k = 0; k < ParentsPerChild; k++)
        {
            if (taken[k] < parents[k].Fragments.Count && parents[k].Fragments[taken[k]].Score > highest)
            {
                (best, highest) = (k, parents[k].Fragments[taken[k]].Score);
            }
        }

        return best;
    }

    /// <summary>Copies each stretch of a fragment whose systems and positions are still free, if it raises the score.</summary>
    private void Inherit(Individual child, Individual parent, in PlacedFragment fragment)
    {
        var end = fragment.Start + fragment.Length;
        for (var position = fragment.Start; position < end; position++)
        {
            var (start, gain) = (position, 0.0);
            for (; position < end && child[position] < 0 && child.PositionOf(parent[position]) < 0; position++)
            {
                gain +=
                    template.Gain(parent[position], position)
                    + template.Links[position > start ? parent[position - 1] : child[start - 1], parent[position]];
            }

            if (position > start && gain + template.Links[parent[position - 1], child[position]] > 0)
            {
                for (var k = start; k < position; k++)
                {
                    child.Put(k, parent[k]);
                }
            }
        }
    }
}

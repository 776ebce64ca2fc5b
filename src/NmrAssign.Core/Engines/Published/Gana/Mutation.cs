using NmrAssign.Engines.Published.Gana.Extensions;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The mutation of Lin et al. (2005): a locus takes a random candidate, which is extended, and the loci that lose their
/// group get another. Deviations, without which one mutation rewrites most of a long chromosome: the extension ends
/// where it connects to the old genes again; it may run leftwards; and the candidate connects to its neighbour or
/// starts a fragment.
/// </summary>
/// <param name="probability">That any one locus mutates.</param>
internal sealed class Mutation(ChromosomeDraft draft, Repair repair, double probability)
{
    /// <summary>Overwrites <paramref name="mutant"/>, or gives false if no locus mutates.</summary>
    public bool TryMutate(int[] original, int[] mutant)
    {
        var locus = NextLocus(after: -1);
        if (locus >= original.Length)
        {
            return false;
        }

        draft.Begin(mutant);
        while (locus < original.Length)
        {
            MutateLocus(original, (int)locus);
            locus = NextLocus(after: locus);
        }

        draft.CopyUnusedGroups(original);
        repair.Complete();
        return true;
    }

    /// <summary>Draws the distance to the next mutation, which is geometric, to save a draw at every locus.</summary>
    private double NextLocus(double after)
    {
        if (probability <= 0)
        {
            return double.PositiveInfinity;
        }

        var skipped = Math.Floor(Math.Log(1 - draft.Random.NextDouble()) / Math.Log(1 - probability));
        return after + 1 + skipped;
    }

    private void MutateLocus(int[] original, int position)
    {
        if (!draft.IsUndefined(position))
        {
            return;
        }

        var direction = draft.FlipCoin() ? Direction.Left : Direction.Right;
        var behind = Gene.At(original, position - direction);
        if (Gene.IsGroup(behind) && draft.Random.NextDouble() < GanaTuning.ConnectingMutationShare)
        {
            draft.PutRandomCandidate(position, draft.Links.Beside(behind, direction), except: original[position]);
        }
        else
        {
            var fragmentStart = RandomFragmentStart(original, position, direction);
            int[] choices = Gene.IsGroup(fragmentStart) ? [fragmentStart] : draft.Candidates[position];
            draft.PutRandomCandidate(position, choices);
        }

        draft.Extend(position, direction, rejoin: original);
    }

    /// <summary>
    /// A candidate for the position that starts a connected fragment elsewhere in the original, so that extension
    /// brings the fragment along. <see cref="Gene.Empty"/> if there is none.
    /// </summary>
    private int RandomFragmentStart(int[] original, int position, int direction)
    {
        var start = draft.RandomIndex(original.Length);
        for (var k = 0; k < original.Length; k++)
        {
            var source = (start + k) % original.Length;
            var gene = original[source];
            var isCandidate = source != position && Gene.IsGroup(gene) && draft.Candidates.Contain(position, gene);
            if (isCandidate && !draft.Links.Continues(original, source, -direction))
            {
                return gene;
            }
        }

        return Gene.Empty;
    }
}

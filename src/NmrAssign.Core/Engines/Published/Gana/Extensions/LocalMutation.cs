namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// Our form of the mutation, since the paper's rewrites most of a long chromosome. The extension ends where it connects
/// to the old genes again; it may run leftwards; the candidate connects to its neighbour or starts a fragment; and the
/// loci that lose their group go to <see cref="Repair"/>.
/// </summary>
internal sealed class LocalMutation(ChromosomeDraft draft, Repair repair, double probability)
    : Mutation(draft, probability)
{
    public override bool TryMutate(int[] original, int[] mutant)
    {
        var locus = NextLocus(after: -1);
        if (locus >= original.Length)
        {
            return false;
        }

        Draft.Begin(mutant);
        while (locus < original.Length)
        {
            MutateLocus(original, (int)locus);
            locus = NextLocus(after: locus);
        }

        Draft.CopyUnusedGroups(original);
        repair.Complete();
        return true;
    }

    public override bool Replaces(Chromosome mutant, Chromosome original) => mutant.Merit >= original.Merit;

    private void MutateLocus(int[] original, int position)
    {
        if (!Draft.IsUndefined(position))
        {
            return;
        }

        var direction = Draft.FlipCoin() ? Direction.Left : Direction.Right;
        var behind = Gene.At(original, position - direction);
        if (Gene.IsGroup(behind) && Draft.Random.NextDouble() < GanaTuning.ConnectingMutationShare)
        {
            Draft.PutRandomCandidate(position, Draft.Links.Beside(behind, direction), except: original[position]);
        }
        else
        {
            var fragmentStart = RandomFragmentStart(original, position, direction);
            int[] choices = Gene.IsGroup(fragmentStart) ? [fragmentStart] : Draft.Candidates[position];
            Draft.PutRandomCandidate(position, choices);
        }

        Draft.Extend(position, direction, rejoin: original);
    }

    /// <summary>
    /// A candidate for the position that starts a connected fragment elsewhere in the original, so that extension
    /// brings the fragment along. <see cref="Gene.Empty"/> if there is none.
    /// </summary>
    private int RandomFragmentStart(int[] original, int position, int direction)
    {
        var start = Draft.Random.IndexBelow(original.Length);
        for (var k = 0; k < original.Length; k++)
        {
            var source = (start + k) % original.Length;
            var gene = original[source];
            var isCandidate = source != position && Gene.IsGroup(gene) && Draft.Candidates.Contain(position, gene);
            if (isCandidate && !Draft.Links.Continues(original, source, -direction))
            {
                return gene;
            }
        }

        return Gene.Empty;
    }
}

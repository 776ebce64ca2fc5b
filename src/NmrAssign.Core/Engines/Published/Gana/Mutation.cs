namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The mutation of Lin et al. (2005). From left to right, a locus that mutates or has lost its group takes a random
/// candidate, which is extended to the right.
/// </summary>
/// <param name="probability">That any one locus mutates.</param>
internal class Mutation(ChromosomeDraft draft, double probability)
{
    protected ChromosomeDraft Draft => draft;

    /// <summary>Overwrites <paramref name="mutant"/>, or gives false if no locus mutates.</summary>
    public virtual bool TryMutate(int[] original, int[] mutant)
    {
        var locus = NextLocus(after: -1);
        if (locus >= original.Length)
        {
            return false;
        }

        draft.Begin(mutant);
        for (var position = 0; position < original.Length; position++)
        {
            var mutates = position == locus;
            locus = mutates ? NextLocus(after: locus) : locus;
            if (draft.IsUndefined(position))
            {
                Decide(position, original[position], mutates);
            }
        }

        return true;
    }

    /// <summary>In the paper, always.</summary>
    public virtual bool Replaces(Chromosome mutant, Chromosome original) => true;

    /// <summary>Draws the distance to the next mutation, which is geometric, to save a draw at every locus.</summary>
    protected double NextLocus(double after)
    {
        if (probability <= 0)
        {
            return double.PositiveInfinity;
        }

        var skipped = Math.Floor(Math.Log(1 - draft.Random.NextDouble()) / Math.Log(1 - probability));
        return after + 1 + skipped;
    }

    private void Decide(int position, int formerGene, bool mutates)
    {
        if (!mutates && !draft.IsUsed(formerGene))
        {
            draft.Put(position, formerGene);
            return;
        }

        draft.Put(position, Gene.Empty);
        draft.PutRandomCandidate(position, draft.Candidates[position]);
        draft.Extend(position, Direction.Right);
    }
}

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The chromosome initialisation of Lin et al. (2005): random candidates at random residues, each extended both ways.
/// </summary>
internal sealed class Initialisation(ChromosomeDraft draft)
{
    /// <summary>Overwrites <paramref name="genes"/>.</summary>
    public void Create(int[] genes)
    {
        draft.Begin(genes);
        foreach (var position in draft.ShuffledPositions())
        {
            if (draft.IsUndefined(position))
            {
                // The residue stays empty if all its candidates are used.
                draft.Put(position, Gene.Empty);
                draft.PutRandomCandidate(position, draft.Candidates[position]);
                draft.ExtendBothWays(position);
            }
        }
    }
}

namespace NmrAssign.Engines.Published.Gana;

/// <summary>Chromosome initialisation (Lin et al. 2005): random candidates at random residues, each extended both ways.</summary>
internal static class Initialisation
{
    public static void Create(ChromosomeDraft draft, int[] genes)
    {
        draft.Begin(genes);
        foreach (var position in draft.Shuffled())
        {
            if (draft.IsUndefined(position))
            {
                draft.Put(position, ChromosomeDraft.Empty);
                draft.PutAnyCandidate(position);
                draft.Extend(position, -1);
                draft.Extend(position, 1);
            }
        }
    }
}

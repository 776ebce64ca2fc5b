namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The mutation of Lin et al. (2005): a locus takes a random candidate, which is extended, and the loci that lose their group
/// get another. Deviations, without which one mutation rewrites most of a long chromosome: the extension ends where it
/// connects to the old genes again; it may run leftwards; and the candidate connects to its neighbour or starts a fragment.
/// </summary>
internal static class Mutation
{
    private const double ConnectingShare = 0.5;

    /// <summary>Writes the mutant to <paramref name="mutant"/>, unless no locus mutates.</summary>
    public static bool Mutate(ChromosomeDraft draft, int[] genes, double rate, int[] mutant)
    {
        // The distance to the next mutation is geometric, which saves a draw at every locus.
        double After(double position) =>
            rate <= 0
                ? double.PositiveInfinity
                : position + 1 + Math.Floor(Math.Log(1 - draft.Random.NextDouble()) / Math.Log(1 - rate));

        var locus = After(-1);
        if (locus >= genes.Length)
        {
            return false;
        }

        draft.Begin(mutant);
        for (; locus < genes.Length; locus = After(locus))
        {
            MutateLocus(draft, genes, (int)locus);
        }

        for (var position = 0; position < genes.Length; position++)
        {
            if (mutant[position] == ChromosomeDraft.Undefined && genes[position] >= 0 && !draft.IsUsed(genes[position]))
            {
                draft.Put(position, genes[position]);
            }
        }

        draft.Complete();
        return true;
    }

    private static void MutateLocus(ChromosomeDraft draft, int[] genes, int position)
    {
        if (!draft.IsUndefined(position))
        {
            return;
        }

        var step = draft.Random.NextDouble() < 0.5 ? -1 : 1;
        var neighbour =
            position - step >= 0 && position - step < genes.Length ? genes[position - step] : ChromosomeDraft.Empty;
        if (neighbour >= 0 && draft.Random.NextDouble() < ConnectingShare)
        {
            draft.PutAny(position, draft.Links.Beside(neighbour, step), except: genes[position]);
        }
        else
        {
            draft.PutAny(position, FragmentEnd(draft, genes, position, step), except: ChromosomeDraft.Empty);
        }

        draft.Extend(position, step, genes);
    }

    /// <summary>A random candidate that starts a fragment of the old chromosome, so that extension brings the fragment along.</summary>
    private static int[] FragmentEnd(ChromosomeDraft draft, int[] genes, int position, int step)
    {
        var start = (int)(draft.Random.NextDouble() * genes.Length);
        for (var k = 0; k < genes.Length; k++)
        {
            var home = (start + k) % genes.Length;
            var left = Math.Min(home, home - step);
            if (
                genes[home] >= 0
                && home != position
                && draft.Candidates.Hold(position, genes[home])
                && (left < 0 || left + 1 == genes.Length || !draft.Links.Connect(genes[left], genes[left + 1]))
            )
            {
                return [genes[home]];
            }
        }

        return draft.Candidates[position];
    }
}

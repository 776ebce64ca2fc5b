namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The crossover of Lin et al. (2005): the child inherits whole connected fragments from either parent.
/// Deviations: a fragment is first taken up only from a residue connected on both sides, so that stray groups do not cut
/// the other parent's fragments; and the residues left over go to <see cref="Repair"/>.
/// </summary>
internal static class Crossover
{
    public static void Cross(ChromosomeDraft draft, int[] mother, int[] father, int[] child)
    {
        draft.Begin(child);
        foreach (var position in draft.Shuffled())
        {
            if (
                child[position] == ChromosomeDraft.Undefined
                && (draft.Random.NextDouble() < 0.5 ? mother : father) is var parent
                && !draft.IsUsed(parent[position])
                && Continues(draft, parent, position, -1)
                && Continues(draft, parent, position, 1)
            )
            {
                draft.Put(position, parent[position]);
                Inherit(draft, parent, position, -1);
                Inherit(draft, parent, position, 1);
            }
        }

        // Short fragments and lone groups come last.
        var donor = draft.Random.NextDouble() < 0.5 ? mother : father;
        for (var position = 0; position < child.Length; position++)
        {
            if (child[position] == ChromosomeDraft.Undefined && donor[position] >= 0 && !draft.IsUsed(donor[position]))
            {
                draft.Put(position, donor[position]);
            }
        }

        draft.Complete();
    }

    private static bool Continues(ChromosomeDraft draft, int[] parent, int position, int step) =>
        Math.Min(position, position + step) is var left
        && left >= 0
        && left + 1 < parent.Length
        && draft.Links.Connect(parent[left], parent[left + 1]);

    private static void Inherit(ChromosomeDraft draft, int[] parent, int position, int step)
    {
        for (
            ;
            draft.IsUndefined(position + step)
                && !draft.IsUsed(parent[position + step])
                && Continues(draft, parent, position, step);
            position += step
        )
        {
            draft.Put(position + step, parent[position + step]);
        }
    }
}

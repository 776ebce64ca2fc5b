using NmrAssign.Engines.Published.Gana.Extensions;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The crossover of Lin et al. (2005): the offspring inherits whole connected fragments from either parent.
/// Deviations: a fragment is first taken up only from a residue connected on both sides, so that stray groups do not
/// cut the other parent's fragments; and the residues left over go to <see cref="Repair"/>.
/// </summary>
internal sealed class Crossover(ChromosomeDraft draft, Repair repair)
{
    /// <summary>Overwrites <paramref name="offspring"/>.</summary>
    public void Cross(int[] mother, int[] father, int[] offspring)
    {
        draft.Begin(offspring);
        foreach (var position in draft.ShuffledPositions())
        {
            if (offspring[position] != Gene.Undefined)
            {
                continue;
            }

            var parent = draft.FlipCoin() ? mother : father;
            if (!draft.IsUsed(parent[position]) && IsConnectedOnBothSides(parent, position))
            {
                draft.Put(position, parent[position]);
                InheritFragment(parent, position, Direction.Left);
                InheritFragment(parent, position, Direction.Right);
            }
        }

        // Short fragments and lone groups come last.
        draft.CopyUnusedGroups(draft.FlipCoin() ? mother : father);
        repair.Complete();
    }

    private bool IsConnectedOnBothSides(int[] parent, int position) =>
        draft.Links.Continues(parent, position, Direction.Left)
        && draft.Links.Continues(parent, position, Direction.Right);

    /// <summary>Step (iii): extends the connected fragment by referencing the parent.</summary>
    private void InheritFragment(int[] parent, int position, int direction)
    {
        var next = position + direction;
        while (
            draft.IsUndefined(next)
            && !draft.IsUsed(parent[next])
            && draft.Links.ConnectTowards(parent[next - direction], parent[next], direction)
        )
        {
            draft.Put(next, parent[next]);
            next += direction;
        }
    }
}

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The crossover of Lin et al. (2005): the offspring inherits whole connected fragments from either parent.
/// </summary>
internal class Crossover(ChromosomeDraft draft)
{
    /// <summary>The residues marked Δ, whose group in the parent was already used.</summary>
    private readonly List<int> postponed = [];

    protected ChromosomeDraft Draft => draft;

    /// <summary>Overwrites <paramref name="offspring"/>.</summary>
    public virtual void Cross(int[] mother, int[] father, int[] offspring)
    {
        draft.Begin(offspring);
        postponed.Clear();
        foreach (var position in draft.ShuffledPositions())
        {
            if (draft.IsUndefined(position))
            {
                Inherit(draft.FlipCoin() ? mother : father, position);
            }
        }

        // Step (iv). They are in random order already.
        foreach (var position in postponed)
        {
            draft.PutRandomCandidate(position, draft.Candidates[position]);
        }
    }

    /// <summary>Step (iii): extends the connected fragment by referencing the parent.</summary>
    protected void InheritFragment(int[] parent, int position, int direction)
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

    /// <summary>Step (ii).</summary>
    private void Inherit(int[] parent, int position)
    {
        if (draft.IsUsed(parent[position]))
        {
            draft.Put(position, Gene.Empty);
            postponed.Add(position);
            return;
        }

        draft.Put(position, parent[position]);
        InheritFragment(parent, position, Direction.Left);
        InheritFragment(parent, position, Direction.Right);
    }
}

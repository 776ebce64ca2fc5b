namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// Our form of the crossover. A fragment is first taken up only from a residue connected on both sides, so that stray
/// groups do not cut the other parent's fragments; and the residues left over go to <see cref="Repair"/>.
/// </summary>
internal sealed class FragmentCrossover(ChromosomeDraft draft, Repair repair) : Crossover(draft)
{
    public override void Cross(int[] mother, int[] father, int[] offspring)
    {
        Draft.Begin(offspring);
        foreach (var position in Draft.ShuffledPositions())
        {
            if (offspring[position] != Gene.Undefined)
            {
                continue;
            }

            var parent = Draft.FlipCoin() ? mother : father;
            if (!Draft.IsUsed(parent[position]) && IsConnectedOnBothSides(parent, position))
            {
                Draft.Put(position, parent[position]);
                InheritFragment(parent, position, Direction.Left);
                InheritFragment(parent, position, Direction.Right);
            }
        }

        // Short fragments and lone groups come last.
        Draft.CopyUnusedGroups(Draft.FlipCoin() ? mother : father);
        repair.Complete();
    }

    private bool IsConnectedOnBothSides(int[] parent, int position) =>
        Draft.Links.Continues(parent, position, Direction.Left)
        && Draft.Links.Continues(parent, position, Direction.Right);
}

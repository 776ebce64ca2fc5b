namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// Fills the gaps: the residues that crossover or mutation leave undefined (the paper's Δ). The paper gives each a
/// random candidate, which is almost never right in a large protein. Here fragments grow into the gaps first, and each
/// group still free then starts a fragment in the gap where it and its closest partners fit best.
/// </summary>
internal sealed class Repair(ChromosomeDraft draft, Plausibility plausibility)
{
    private const int Lookahead = GanaTuning.RepairLookahead;
    private const int NoGap = -1;

    private readonly CandidateLists candidates = draft.Candidates;
    private readonly AdjacencyLists links = draft.Links;

    /// <summary>Those that are a candidate for some residue.</summary>
    private readonly int[] placeableGroups =
    [
        .. Enumerable.Range(0, draft.Links.GroupCount).Where(draft.Candidates.ContainAnywhere),
    ];

    // Buffers, so that a repair allocates nothing.
    private readonly int[] gaps = new int[draft.Candidates.ResidueCount];
    private readonly int[] freeGroups = new int[draft.Links.GroupCount];
    private readonly int[] leftPartners = new int[Lookahead];
    private readonly int[] rightPartners = new int[Lookahead];

    /// <summary>Leaves every residue of the draft with a group, or empty.</summary>
    public void Complete()
    {
        var gapCount = ListGaps();
        ExtendIntoGaps(gapCount);
        PlaceFreeGroups(gapCount);

        var genes = draft.Genes;
        for (var position = 0; position < genes.Length; position++)
        {
            if (genes[position] == Gene.Undefined)
            {
                genes[position] = Gene.Empty;
            }
        }
    }

    /// <summary>Lists the gaps that have candidates, in random order, and gives their number.</summary>
    private int ListGaps()
    {
        var genes = draft.Genes;
        var count = 0;
        for (var position = 0; position < genes.Length; position++)
        {
            if (genes[position] == Gene.Undefined && candidates[position].Length > 0)
            {
                gaps[count] = position;
                count++;
            }
        }

        draft.Shuffle(gaps, count);
        return count;
    }

    /// <summary>Lists the placeable groups that are unused, in random order, and gives their number.</summary>
    private int ListFreeGroups()
    {
        var count = 0;
        foreach (var group in placeableGroups)
        {
            if (!draft.IsUsed(group))
            {
                freeGroups[count] = group;
                count++;
            }
        }

        draft.Shuffle(freeGroups, count);
        return count;
    }

    private void ExtendIntoGaps(int gapCount)
    {
        var last = draft.Genes.Length - 1;
        for (var k = 0; k < gapCount; k++)
        {
            draft.Extend(Math.Max(0, gaps[k] - 1), Direction.Right);
            draft.Extend(Math.Min(last, gaps[k] + 1), Direction.Left);
        }
    }

    private void PlaceFreeGroups(int gapCount)
    {
        var freeCount = ListFreeGroups();
        for (var k = 0; k < freeCount; k++)
        {
            // The extension of an earlier group may have taken this one.
            var group = freeGroups[k];
            if (draft.IsUsed(group))
            {
                continue;
            }

            var position = BestGap(group, gapCount);
            if (position != NoGap)
            {
                draft.Put(position, group);
                draft.ExtendBothWays(position);
            }
        }
    }

    /// <summary><see cref="NoGap"/> when the group would raise the chromosome's merit in none.</summary>
    private int BestGap(int group, int gapCount)
    {
        ListPartners(group, Direction.Left, leftPartners);
        ListPartners(group, Direction.Right, rightPartners);

        var bestGap = NoGap;
        double highestMerit = 0;
        for (var k = 0; k < gapCount; k++)
        {
            var position = gaps[k];
            if (draft.Genes[position] != Gene.Undefined || !candidates.Contain(position, group))
            {
                continue;
            }

            double merit = Fitness.LoneGroup + plausibility.OfPlacing(position, group);
            merit += MeritOfSide(group, position, Direction.Left, leftPartners);
            merit += MeritOfSide(group, position, Direction.Right, rightPartners);
            if (merit > highestMerit)
            {
                bestGap = position;
                highestMerit = merit;
            }
        }

        return bestGap;
    }

    /// <summary>Lists a group's closest free partner, that one's, and so on; empty from where the chain ends.</summary>
    private void ListPartners(int group, int direction, int[] partners)
    {
        var end = group;
        for (var k = 0; k < partners.Length; k++)
        {
            if (Gene.IsGroup(end))
            {
                end = ClosestFreePartner(end, direction);
            }

            partners[k] = end;
        }
    }

    private int ClosestFreePartner(int group, int direction)
    {
        foreach (var partner in links.Beside(group, direction))
        {
            if (!draft.IsUsed(partner))
            {
                return partner;
            }
        }

        return Gene.Empty;
    }

    /// <summary>
    /// What a group in a gap and its partners would earn on one side, up to where they stop being candidates or meet a
    /// group that is already placed.
    /// </summary>
    private double MeritOfSide(int group, int position, int direction, int[] partners)
    {
        var genes = draft.Genes;
        var end = group;
        double merit = 0;
        foreach (var partner in partners)
        {
            position += direction;
            if (position < 0 || position >= genes.Length)
            {
                break;
            }

            var isOccupied = Gene.IsGroup(genes[position]);
            var next = isOccupied ? genes[position] : partner;
            if (!Gene.IsGroup(next) || !candidates.Contain(position, next))
            {
                break;
            }

            merit += Fitness.ResiduesPerLink * links.ScoreTowards(end, next, direction);
            if (isOccupied)
            {
                break;
            }

            merit += plausibility.OfPlacing(position, next);
            end = next;
        }

        return merit;
    }
}

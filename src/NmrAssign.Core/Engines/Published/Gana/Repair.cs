namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// Fills the residues that crossover or mutation leave open (the paper's Δ). Deviation: the paper gives each a random candidate,
/// which is almost never right in a large protein. Here fragments grow into the gaps first, and each group still free then
/// starts a fragment in the gap where it and its closest partners fit best.
/// </summary>
internal sealed class Repair(CandidateLists candidates, AdjacencyLists links, Plausibility plausibility)
{
    /// <summary>How many partners on each side help to choose a group's gap.</summary>
    private const int Lookahead = 3;

    private readonly int[] gaps = new int[candidates.Length];
    private readonly int[] free = new int[links.Left.Length];
    private readonly int[] chain = new int[(2 * Lookahead) + 1];
    private readonly int[] placeable = [.. Enumerable.Range(0, links.Left.Length).Where(candidates.HoldAnywhere)];

    public void Complete(ChromosomeDraft draft)
    {
        var (genes, gapCount, freeCount) = (draft.Genes, 0, 0);
        for (var position = 0; position < genes.Length; position++)
        {
            gaps[gapCount] = position;
            gapCount += genes[position] == ChromosomeDraft.Undefined && candidates[position].Length > 0 ? 1 : 0;
        }

        draft.Shuffle(gaps, gapCount);
        for (var k = 0; k < gapCount; k++)
        {
            draft.Extend(Math.Max(0, gaps[k] - 1), 1);
            draft.Extend(Math.Min(genes.Length - 1, gaps[k] + 1), -1);
        }

        foreach (var group in placeable)
        {
            free[freeCount] = group;
            freeCount += draft.IsUsed(group) ? 0 : 1;
        }

        draft.Shuffle(free, freeCount);
        for (var k = 0; k < freeCount; k++)
        {
            if (!draft.IsUsed(free[k]) && BestGap(draft, free[k], gapCount) is >= 0 and var position)
            {
                draft.Put(position, free[k]);
                draft.Extend(position, -1);
                draft.Extend(position, 1);
            }
        }

        for (var position = 0; position < genes.Length; position++)
        {
            genes[position] = Math.Max(ChromosomeDraft.Empty, genes[position]);
        }
    }

    /// <summary>−1 when the group would lower the chromosome's merit in every gap.</summary>
    private int BestGap(ChromosomeDraft draft, int group, int gapCount)
    {
        chain[Lookahead] = group;
        for (var step = -1; step <= 1; step += 2)
        {
            for (var at = Lookahead + step; at >= 0 && at < chain.Length; at += step)
            {
                chain[at] = chain[at - step] < 0 ? ChromosomeDraft.Empty : ClosestFree(draft, chain[at - step], step);
            }
        }

        var (best, highest) = (-1, 0.0);
        for (var k = 0; k < gapCount; k++)
        {
            var position = gaps[k];
            if (
                draft.Genes[position] == ChromosomeDraft.Undefined
                && candidates.Hold(position, group)
                && Fitness.Alone
                    + plausibility.Typing(position, group)
                    + Side(draft, position, -1)
                    + Side(draft, position, 1)
                    is var merit
                && merit > highest
            )
            {
                (best, highest) = (position, merit);
            }
        }

        return best;
    }

    private int ClosestFree(ChromosomeDraft draft, int group, int step)
    {
        foreach (var partner in links.Beside(group, step))
        {
            if (!draft.IsUsed(partner))
            {
                return partner;
            }
        }

        return ChromosomeDraft.Empty;
    }

    /// <summary>What the chain earns on one side of a gap, up to where it stops fitting or meets a group.</summary>
    private double Side(ChromosomeDraft draft, int position, int step)
    {
        double merit = 0;
        for (
            var at = Lookahead;
            at > 0 && at < chain.Length - 1 && position + step >= 0 && position + step < draft.Genes.Length;
            at += step
        )
        {
            position += step;
            var isTaken = draft.Genes[position] >= 0;
            var next = isTaken ? draft.Genes[position] : chain[at + step];
            if (next < 0 || !candidates.Hold(position, next))
            {
                break;
            }

            merit += 2 * (step < 0 ? links.Score(next, chain[at]) : links.Score(chain[at], next));
            if (isTaken)
            {
                break;
            }

            merit += plausibility.Typing(position, next);
        }

        return merit;
    }
}

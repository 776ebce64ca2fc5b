namespace NmrAssign.Engines.Published.Gana;

/// <summary>A chromosome under construction, with the steps that initialisation, crossover and mutation share. One task owns it.</summary>
internal sealed class ChromosomeDraft(
    CandidateLists candidates,
    AdjacencyLists links,
    Plausibility plausibility,
    Random random
)
{
    /// <summary>The paper's −1: the residue has no group.</summary>
    public const int Empty = -1;
    public const int Undefined = -2;

    private readonly bool[] used = new bool[links.Left.Length];
    private readonly int[] order = [.. Enumerable.Range(0, candidates.Length)];
    private readonly Repair repair = new(candidates, links, plausibility);

    public int[] Genes { get; private set; } = [];

    public CandidateLists Candidates => candidates;

    public AdjacencyLists Links => links;

    public Random Random => random;

    /// <summary>Starts again, writing into <paramref name="genes"/>.</summary>
    public void Begin(int[] genes)
    {
        Genes = genes;
        Array.Clear(used, 0, used.Length);
        for (var i = 0; i < genes.Length; i++)
        {
            genes[i] = Undefined;
        }
    }

    public bool IsUsed(int group) => group >= 0 && used[group];

    public bool IsUndefined(int position) => position >= 0 && position < Genes.Length && Genes[position] == Undefined;

    public void Put(int position, int group)
    {
        Genes[position] = group;
        if (group >= 0)
        {
            used[group] = true;
        }
    }

    /// <summary>Every residue once, in a new random order.</summary>
    public int[] Shuffled() => Shuffle(order, order.Length);

    public void PutAnyCandidate(int position) => PutAny(position, candidates[position], Empty);

    /// <summary>Gives a residue a random unused candidate among <paramref name="groups"/>, if there is one.</summary>
    public void PutAny(int position, int[] groups, int except)
    {
        var start = (int)(random.NextDouble() * groups.Length);
        for (var k = 0; k < groups.Length; k++)
        {
            var group = groups[start + k < groups.Length ? start + k : start + k - groups.Length];
            if (!used[group] && group != except && candidates.Hold(position, group))
            {
                Put(position, group);
                return;
            }
        }
    }

    /// <summary>Left (−1) or right (+1) extension by the closest unused candidate, until it connects to <paramref name="old"/> genes.</summary>
    public void Extend(int position, int step, int[]? old = null)
    {
        for (; Genes[position] >= 0 && IsUndefined(position + step); position += step)
        {
            var next = position + step;
            if (
                old is not null
                && !IsUsed(old[next])
                && (step < 0 ? links.Connect(old[next], Genes[position]) : links.Connect(Genes[position], old[next]))
            )
            {
                return;
            }

            foreach (var group in links.Beside(Genes[position], step))
            {
                if (!used[group] && candidates.Hold(next, group))
                {
                    Put(next, group);
                    break;
                }
            }
        }
    }

    public void Complete() => repair.Complete(this);

    public int[] Shuffle(int[] items, int count)
    {
        for (var i = count - 1; i > 0; i--)
        {
            var other = (int)(random.NextDouble() * (i + 1));
            (items[i], items[other]) = (items[other], items[i]);
        }

        return items;
    }
}

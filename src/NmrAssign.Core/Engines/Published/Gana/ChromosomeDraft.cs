namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// A chromosome under construction, with the steps that initialisation, crossover and mutation share.
/// It is not thread-safe: each task has its own.
/// </summary>
internal sealed class ChromosomeDraft(CandidateLists candidates, AdjacencyLists links, Random random)
{
    private readonly bool[] used = new bool[links.GroupCount];
    private readonly int[] positions = [.. Enumerable.Range(0, candidates.ResidueCount)];

    public int[] Genes { get; private set; } = [];

    public CandidateLists Candidates => candidates;

    public AdjacencyLists Links => links;

    public Random Random => random;

    /// <summary>Starts again with every residue undefined, writing into <paramref name="genes"/>.</summary>
    public void Begin(int[] genes)
    {
        Genes = genes;
        Array.Clear(used, 0, used.Length);
        for (var position = 0; position < genes.Length; position++)
        {
            genes[position] = Gene.Undefined;
        }
    }

    public bool IsUsed(int gene) => Gene.IsGroup(gene) && used[gene];

    /// <summary>False outside the sequence.</summary>
    public bool IsUndefined(int position) => Gene.At(Genes, position) == Gene.Undefined;

    public void Put(int position, int gene)
    {
        Genes[position] = gene;
        if (Gene.IsGroup(gene))
        {
            used[gene] = true;
        }
    }

    /// <summary>Gives a residue a random unused candidate among <paramref name="groups"/>, if there is one.</summary>
    public void PutRandomCandidate(int position, int[] groups, int except = Gene.Empty)
    {
        var start = random.IndexBelow(groups.Length);
        for (var k = start; k < start + groups.Length; k++)
        {
            var group = groups[k < groups.Length ? k : k - groups.Length];
            if (group != except && CanTake(position, group))
            {
                Put(position, group);
                return;
            }
        }
    }

    /// <summary>Gives each undefined residue the group that it has in another chromosome, if that is unused.</summary>
    public void CopyUnusedGroups(int[] source)
    {
        var genes = Genes;
        for (var position = 0; position < genes.Length; position++)
        {
            if (genes[position] == Gene.Undefined && Gene.IsGroup(source[position]) && !used[source[position]])
            {
                Put(position, source[position]);
            }
        }
    }

    /// <summary>The paper's left or right extension, by the closest unused candidate at each step.</summary>
    /// <param name="rejoin">Genes that are to be copied in later. The extension ends where it connects to them.</param>
    public void Extend(int position, int direction, int[]? rejoin = null)
    {
        while (Gene.IsGroup(Genes[position]) && IsUndefined(position + direction))
        {
            var group = Genes[position];
            var next = position + direction;
            if (rejoin is not null && !IsUsed(rejoin[next]) && links.ConnectTowards(group, rejoin[next], direction))
            {
                return;
            }

            PutFirstCandidate(next, links.Beside(group, direction));
            position = next;
        }
    }

    public void ExtendBothWays(int position)
    {
        Extend(position, Direction.Left);
        Extend(position, Direction.Right);
    }

    public bool FlipCoin() => random.NextDouble() < 0.5;

    /// <summary>Every residue once, in a new random order. The next call reuses the array.</summary>
    public int[] ShuffledPositions()
    {
        Shuffle(positions, positions.Length);
        return positions;
    }

    /// <summary>A Fisher–Yates shuffle of the first <paramref name="count"/> items.</summary>
    public void Shuffle(int[] items, int count)
    {
        for (var i = count - 1; i > 0; i--)
        {
            var other = random.IndexBelow(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    private bool CanTake(int position, int group) => !used[group] && candidates.Contain(position, group);

    private void PutFirstCandidate(int position, int[] groups)
    {
        foreach (var group in groups)
        {
            if (CanTake(position, group))
            {
                Put(position, group);
                return;
            }
        }
    }
}

using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// One Markov chain over assignments that use each root at most once. A move clears a block of positions and fills it
/// from a <see cref="BlockProposal"/>; a Metropolis-Hastings test keeps the new filling or restores the old.
/// </summary>
internal sealed class BlockSampler
{
    private readonly Column[] columns;
    private readonly Lattice lattice;
    private readonly WindowPicker picker;
    private readonly Random random;
    private readonly Occupancy current;
    private readonly BlockProposal proposal;

    /// <summary>The positions that are being changed.</summary>
    private readonly List<int> block = [];

    /// <summary>At the block's positions, the options from before the change.</summary>
    private readonly int[] saved;

    /// <param name="discounts">For each root, from the priced solution.</param>
    public BlockSampler(Lattice lattice, WindowPicker picker, double[] discounts, Random random)
    {
        this.lattice = lattice;
        this.picker = picker;
        this.random = random;
        columns = lattice.Columns;
        current = new Occupancy(lattice);
        proposal = new BlockProposal(lattice, current, discounts, random);
        saved = new int[lattice.Length];
    }

    /// <summary>The option at each position.</summary>
    public int[] Options() => Collections.Make(columns.Length, current.OptionAt);

    /// <summary>The state at each position.</summary>
    public int[] States() =>
        Collections.Make(columns.Length, position => columns[position].States[current.OptionAt(position)]);

    /// <summary>The log odds of the present assignment against leaving every residue empty.</summary>
    public double LogOdds()
    {
        block.Clear();
        block.AddRange(Enumerable.Range(0, columns.Length));
        SaveAndClearBlock();
        return FillBlock(saved);
    }

    /// <summary>Places the likeliest options of a rough solution, surest first, while their roots are free.</summary>
    /// <param name="marginals">For each position and option.</param>
    public void Start(double[][] marginals)
    {
        var highest = Array.ConvertAll(marginals, options => options.Max());
        foreach (var position in Enumerable.Range(0, columns.Length).OrderByDescending(position => highest[position]))
        {
            var option = Array.IndexOf(marginals[position], highest[position]);
            if (current.IsFree(columns[position], option))
            {
                current.Place(position, option);
            }
        }
    }

    public void Move()
    {
        picker.Pick(random, block);
        SaveAndClearBlock();
        proposal.Prepare(block);
        var oldWeight = proposal.FillWith(saved);
        current.Clear(block);
        var newWeight = proposal.FillAtRandom();
        if (random.NextDouble() * oldWeight > newWeight)
        {
            current.Clear(block);
            FillBlock(saved);
        }
    }

    /// <summary>
    /// Takes over each part of another chain's assignment that is clearly better. This frees a chain that is stuck, and
    /// leaves it its own answer where two are nearly as good. It breaks detailed balance, so it belongs to the burn-in.
    /// </summary>
    /// <param name="other">The option at each position.</param>
    public void Adopt(int[] other)
    {
        foreach (var part in IndependentParts.Between(lattice, Options(), other))
        {
            block.Clear();
            block.AddRange(part);
            SaveAndClearBlock();
            var otherGain = FillBlock(other);
            current.Clear(block);
            var ownGain = FillBlock(saved);

            var thermalNoise = (Sampling.NoisePerPosition * part.Count) + Math.Sqrt(part.Count);
            if (otherGain - ownGain > Sampling.ClearLead + thermalNoise)
            {
                current.Clear(block);
                FillBlock(other);
            }
        }
    }

    private void SaveAndClearBlock()
    {
        foreach (var position in block)
        {
            saved[position] = current.OptionAt(position);
        }

        current.Clear(block);
    }

    /// <summary>Fills the cleared block, and returns by how much that raises the log probability.</summary>
    private double FillBlock(int[] options)
    {
        double gain = 0;
        foreach (var position in block)
        {
            var column = columns[position];
            var option = options[position];
            var factor = column.Weights[option] * current.SharingFactor(column, option) * BothLinks(position, option);
            gain += Math.Log(factor / BothLinks(position, Column.GapOption));
            current.Place(position, option);
        }

        return gain;
    }

    private double BothLinks(int position, int option) =>
        columns[position].Link(current.OptionBefore(position), option) * current.LinkToNext(position, option);
}

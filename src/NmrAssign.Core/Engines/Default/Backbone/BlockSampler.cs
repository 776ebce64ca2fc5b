namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// One Markov chain over assignments that use each root at most once. A move frees some positions, filters forwards over
/// the roots that are then free, and draws backwards while avoiding clashes; a Metropolis test corrects for that avoidance.
/// </summary>
internal sealed class BlockSampler(Lattice lattice, WindowPicker picker, double[] discounts, Random random)
{
    private const double PricedShare = 0.3;

    /// <summary>In log probability, beyond the thermal noise of the part.</summary>
    private const double ClearLead = 4;

    private readonly Column[] columns = lattice.Columns;
    private readonly int[] current = new int[lattice.Columns.Length];
    private readonly int[] saved = new int[lattice.Columns.Length];
    private readonly int[] freeCounts = new int[lattice.Columns.Length];
    private readonly int[][] free = [.. lattice.Columns.Select(column => new int[column.States.Length])];
    private readonly double[][] forward = [.. lattice.Columns.Select(column => new double[column.States.Length])];
    private readonly double[][] sharingOutside =
    [
        .. lattice.Columns.Select(column => new double[column.States.Length]),
    ];
    private readonly double[] choices = new double[lattice.Columns.Max(column => column.States.Length)];
    private readonly bool[] rootInUse = new bool[lattice.RootCount];
    private readonly int[] peakUses = new int[
        lattice.ContestedPeaks.SelectMany(peaks => peaks).DefaultIfEmpty().Max() + 1
    ];
    private readonly List<int> block = [];
    private readonly List<int> order = [];
    private readonly List<int> runEnds = [];

    /// <summary>Whether this move's proposal follows the roots' prices, which keeps one window from taking a root twice.</summary>
    private bool priced;

    /// <summary>The option at each position.</summary>
    public int[] Options() => [.. current];

    /// <summary>The state at each position; -1 where nothing is seen.</summary>
    public int[] Snapshot() =>
        Collections.Make(columns.Length, position => columns[position].States[current[position]]);

    /// <summary>
    /// Takes over each part of another chain's assignment that is clearly better. This frees a chain that is stuck, and
    /// leaves it its own answer where two are nearly as good. It is not a balanced move, so it belongs to the burn-in.
    /// </summary>
    public BlockSampler Adopt(int[] other)
    {
        foreach (var part in Crossover.Parts(lattice, Options(), other))
        {
            block.Clear();
            block.AddRange(part);
            Save();
            Release();
            var theirs = Fill(other);
            Release();
            if (theirs - Fill(saved) > ClearLead + Math.Sqrt(part.Count))
            {
                Release();
                Fill(other);
            }
        }

        return this;
    }

    /// <summary>Starts from the likeliest options of a rough solution, surest first, as far as their roots are free.</summary>
    public BlockSampler Start(double[][] marginals)
    {
        var likeliest = marginals.Select(
            (options, position) => (Position: position, Option: Array.IndexOf(options, options.Max()))
        );
        foreach (
            var (position, option) in likeliest
                .Where(item => item.Option > 0)
                .OrderByDescending(item => marginals[item.Position][item.Option])
        )
        {
            Occupy(position, rootInUse[columns[position].Roots[option]] ? 0 : option, 1);
        }

        return this;
    }

    public void Move()
    {
        picker.Pick(random, block);
        Save();
        Release();
        priced = random.NextDouble() < PricedShare;
        Filter();
        Shuffle();
        var before = Thread(saved);
        Release();
        var after = Thread(null);
        if (random.NextDouble() * before > after)
        {
            Release();
            Fill(saved);
        }
    }

    private double Link(int position, int before, int here) =>
        columns[position].Links[(before * columns[position].States.Length) + here];

    private double Discount(Column column, int option) => priced && option > 0 ? discounts[column.Roots[option]] : 1;

    /// <summary>Each window is filled from its end. The one filled first has first pick of the roots, so they take turns at random.</summary>
    private void Shuffle()
    {
        runEnds.Clear();
        for (var b = 0; b < block.Count; b++)
        {
            if (b == block.Count - 1 || block[b + 1] != block[b] + 1)
            {
                runEnds.Insert(random.Next(runEnds.Count + 1), b);
            }
        }

        order.Clear();
        foreach (var end in runEnds)
        {
            for (var b = end; b >= 0 && block[b] == block[end] - (end - b); b--)
            {
                order.Add(block[b]);
            }
        }
    }

    private void Save()
    {
        foreach (var position in block)
        {
            saved[position] = current[position];
        }
    }

    /// <summary>Fills the released block, and returns by how much that raises the log probability.</summary>
    private double Fill(int[] options)
    {
        double gain = 0;
        foreach (var position in block)
        {
            var (column, option) = (columns[position], options[position]);
            double Links(int here) =>
                Link(position, position == 0 ? 0 : current[position - 1], here)
                * (position + 1 < columns.Length ? Link(position + 1, here, current[position + 1]) : 1);

            gain += Math.Log(column.Weights[option] * Sharing(column, option) * Links(option) / Links(0));
            Occupy(position, option, 1);
        }

        return gain;
    }

    private void Release()
    {
        foreach (var position in block)
        {
            Occupy(position, current[position], -1);
            current[position] = 0;
        }
    }

    private void Occupy(int position, int option, int change)
    {
        current[position] = option;
        if (option > 0)
        {
            rootInUse[columns[position].Roots[option]] = change > 0;
            foreach (var peak in lattice.ContestedPeaks[columns[position].States[option]])
            {
                peakUses[peak] += change;
            }
        }
    }

    /// <summary>The factor on an option for the peaks that others now use.</summary>
    private double Sharing(Column column, int option)
    {
        double factor = 1;
        if (option > 0)
        {
            foreach (var peak in lattice.ContestedPeaks[column.States[option]])
            {
                factor *= peakUses[peak] > 0 ? Lattice.SharedPeakFactor : 1;
            }
        }

        return factor;
    }

    /// <summary>Leaves in <see cref="forward"/> each free option's mass, without its own sharing factor.</summary>
    private void Filter()
    {
        for (var b = 0; b < block.Count; b++)
        {
            var position = block[b];
            var column = columns[position];
            var (options, mass, count) = (free[position], forward[position], 0);
            for (var option = 0; option < column.Roots.Length; option++)
            {
                if (option == 0 || !rootInUse[column.Roots[option]])
                {
                    mass[count] = 0;
                    sharingOutside[position][count] = Sharing(column, option);
                    options[count++] = option;
                }
            }

            freeCounts[position] = count;
            if (b > 0 && block[b - 1] == position - 1)
            {
                for (var k = 0; k < freeCounts[position - 1]; k++)
                {
                    var before = free[position - 1][k];
                    Spread(
                        column,
                        before,
                        forward[position - 1][k] * sharingOutside[position - 1][k],
                        options,
                        mass,
                        count
                    );
                }
            }
            else
            {
                Spread(column, position == 0 ? 0 : current[position - 1], 1, options, mass, count);
            }

            double total = 0;
            for (var k = 0; k < count; k++)
            {
                total += mass[k] *= column.Weights[options[k]] * Discount(column, options[k]);
            }

            for (var k = 0; k < count; k++)
            {
                mass[k] /= total;
            }
        }
    }

    private static void Spread(Column column, int before, double weight, int[] options, double[] mass, int count)
    {
        var (links, row) = (column.Links, before * column.States.Length);
        for (var k = 0; k < count; k++)
        {
            mass[k] += weight * links[row + options[k]];
        }
    }

    /// <summary>
    /// Fills the block from its end, with <paramref name="given"/> options or drawn ones, and returns the filling's
    /// probability over its chance of being drawn, up to a constant.
    /// </summary>
    private double Thread(int[]? given)
    {
        double ratio = 1;
        foreach (var position in order)
        {
            var (column, options, count) = (columns[position], free[position], freeCounts[position]);
            double promised = 0,
                available = 0;
            for (var k = 0; k < count; k++)
            {
                var mass =
                    forward[position][k]
                    * (position + 1 < columns.Length ? Link(position + 1, options[k], current[position + 1]) : 1);
                promised += mass * sharingOutside[position][k];
                choices[k] = available +=
                    k > 0 && rootInUse[column.Roots[options[k]]] ? 0 : mass * Sharing(column, options[k]);
            }

            Occupy(position, given?[position] ?? options[Draw(count, available)], 1);
            ratio *= available / promised / Discount(column, current[position]);
        }

        return ratio;
    }

    private int Draw(int count, double total)
    {
        var target = random.NextDouble() * total;
        for (var k = 0; k < count; k++)
        {
            if (choices[k] > target)
            {
                return k;
            }
        }

        return 0;
    }
}

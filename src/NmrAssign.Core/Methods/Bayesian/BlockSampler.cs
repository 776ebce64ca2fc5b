namespace NmrAssign.Methods.Bayesian;

/// <summary>
/// One Markov chain over assignments that use each root at most once. A move frees some positions, filters forwards over
/// the roots that are then free, and draws backwards while avoiding clashes; a Metropolis test corrects for that avoidance.
/// </summary>
internal sealed class BlockSampler(Lattice lattice, WindowPicker picker, Random random)
{
    private readonly Column[] columns = lattice.Columns;
    private readonly int[] current = new int[lattice.Columns.Length];
    private readonly int[] saved = new int[lattice.Columns.Length];
    private readonly int[] freeCounts = new int[lattice.Columns.Length];
    private readonly int[][] free = [.. lattice.Columns.Select(column => new int[column.States.Length])];
    private readonly double[][] forward = [.. lattice.Columns.Select(column => new double[column.States.Length])];
    private readonly double[][] sharingOutside = [.. lattice.Columns.Select(column => new double[column.States.Length])];
    private readonly double[] choices = new double[lattice.Columns.Max(column => column.States.Length)];
    private readonly bool[] rootInUse = new bool[lattice.RootCount];
    private readonly int[] peakUses = new int[lattice.ContestedPeaks.SelectMany(peaks => peaks).DefaultIfEmpty().Max() + 1];
    private readonly List<int> block = [];

    /// <summary>The state at each position; -1 where nothing is seen.</summary>
    public int[] Snapshot() => Collections.Make(columns.Length, position => columns[position].States[current[position]]);

    /// <summary>The log of the current assignment's unnormalised probability.</summary>
    public double LogWeight() => Enumerable.Range(0, columns.Length).Sum(position =>
            Math.Log(columns[position].Weights[current[position]] * Link(position, position == 0 ? 0 : current[position - 1], current[position])))
        + (peakUses.Sum(uses => Math.Max(0, uses - 1)) * Math.Log(Lattice.SharedPeakFactor));

    /// <summary>Starts from one draw of the whole chain under the roots' prices.</summary>
    public void Start(double[] discounts)
    {
        block.Clear();
        block.AddRange(Enumerable.Range(0, columns.Length));
        Filter(discounts);
        Thread(null);
    }

    public void Move()
    {
        picker.Pick(random, block);
        foreach (var position in block)
        {
            saved[position] = current[position];
        }

        Release();
        Filter(null);
        var before = Thread(saved);
        Release();
        var after = Thread(null);
        if (random.NextDouble() * before > after)
        {
            Release();
            foreach (var position in block)
            {
                Occupy(position, saved[position], 1);
            }
        }
    }

    private double Link(int position, int before, int here) => columns[position].Links[(before * columns[position].States.Length) + here];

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
    private void Filter(double[]? discounts)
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
                    Spread(column, before, forward[position - 1][k] * sharingOutside[position - 1][k], options, mass, count);
                }
            }
            else
            {
                Spread(column, position == 0 ? 0 : current[position - 1], 1, options, mass, count);
            }

            double total = 0;
            for (var k = 0; k < count; k++)
            {
                total += mass[k] *= column.Weights[options[k]] * (k == 0 || discounts is null ? 1 : discounts[column.Roots[options[k]]]);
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
        for (var b = block.Count - 1; b >= 0; b--)
        {
            var position = block[b];
            var (column, options, count) = (columns[position], free[position], freeCounts[position]);
            double promised = 0, available = 0;
            for (var k = 0; k < count; k++)
            {
                var mass = forward[position][k] * (position + 1 < columns.Length ? Link(position + 1, options[k], current[position + 1]) : 1);
                promised += mass * sharingOutside[position][k];
                choices[k] = available += k > 0 && rootInUse[column.Roots[options[k]]] ? 0 : mass * Sharing(column, options[k]);
            }

            ratio *= available / promised;
            Occupy(position, given?[position] ?? options[Draw(count, available)], 1);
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

using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Proposes how to fill a cleared block, by forward filtering and backward sampling over the roots that are free. The
/// filter cannot know that a block takes each root once, so the backward pass avoids clashes, and an importance weight
/// corrects for that.
/// </summary>
internal sealed class BlockProposal(Lattice lattice, Occupancy current, double[] discounts, Random random)
{
    private readonly Column[] columns = lattice.Columns;
    private readonly FreeOptions[] free = [.. lattice.Columns.Select(column => new FreeOptions(column.Count))];
    private readonly double[] cumulativeMass = new double[lattice.Columns.Max(column => column.Count)];
    private readonly List<int> windowEnds = [];
    private readonly List<int> fillingOrder = [];

    /// <summary>Whether this proposal follows the roots' prices, which keeps a window from taking one twice.</summary>
    private bool isPriced;

    /// <param name="block">Positions that hold gaps, in rising order.</param>
    public void Prepare(List<int> block)
    {
        isPriced = random.NextDouble() < Sampling.PricedMoveShare;
        for (var i = 0; i < block.Count; i++)
        {
            ListFreeOptions(block[i]);
            Filter(block[i], continuesWindow: i > 0 && block[i - 1] == block[i] - 1);
        }

        ChooseFillingOrder(block);
    }

    /// <summary>Fills the block with the given option at each position, and returns the importance weight.</summary>
    public double FillWith(int[] options) => Fill(options);

    /// <summary>Fills the block with drawn options, and returns the importance weight.</summary>
    public double FillAtRandom() => Fill(given: null);

    /// <summary>Adds to each free option the mass that reaches it from one option of the position before.</summary>
    private static void Propagate(Column column, int optionBefore, double massBefore, FreeOptions here)
    {
        var links = column.Links;
        var row = optionBefore * column.Count;
        var options = here.Options;
        var mass = here.Mass;
        var count = here.Count;
        for (var k = 0; k < count; k++)
        {
            mass[k] += massBefore * links[row + options[k]];
        }
    }

    private double Discount(Column column, int option) =>
        isPriced && option != Column.GapOption ? discounts[column.Roots[option]] : 1;

    private void ListFreeOptions(int position)
    {
        var column = columns[position];
        var here = free[position];
        var count = 0;
        for (var option = 0; option < column.Count; option++)
        {
            if (current.IsFree(column, option))
            {
                here.Options[count] = option;
                here.Mass[count] = 0;
                here.SharingOutside[count] = current.SharingFactor(column, option);
                count++;
            }
        }

        here.Count = count;
    }

    private void Filter(int position, bool continuesWindow)
    {
        var column = columns[position];
        var here = free[position];
        if (continuesWindow)
        {
            var before = free[position - 1];
            for (var k = 0; k < before.Count; k++)
            {
                Propagate(column, before.Options[k], before.Mass[k] * before.SharingOutside[k], here);
            }
        }
        else
        {
            Propagate(column, current.OptionBefore(position), 1, here);
        }

        var mass = here.Mass;
        double total = 0;
        for (var k = 0; k < here.Count; k++)
        {
            var option = here.Options[k];
            mass[k] *= column.Weights[option] * Discount(column, option);
            total += mass[k];
        }

        for (var k = 0; k < here.Count; k++)
        {
            mass[k] /= total;
        }
    }

    /// <summary>Windows are filled from their ends, in random order, since the first has the pick of roots.</summary>
    private void ChooseFillingOrder(List<int> block)
    {
        windowEnds.Clear();
        for (var i = 0; i < block.Count; i++)
        {
            if (i == block.Count - 1 || block[i + 1] != block[i] + 1)
            {
                windowEnds.Insert(random.Next(windowEnds.Count + 1), i);
            }
        }

        fillingOrder.Clear();
        foreach (var end in windowEnds)
        {
            fillingOrder.Add(block[end]);
            for (var i = end - 1; i >= 0 && block[i] == block[i + 1] - 1; i--)
            {
                fillingOrder.Add(block[i]);
            }
        }
    }

    /// <summary>Returns the filling's probability over its chance of being drawn, up to a constant.</summary>
    private double Fill(int[]? given)
    {
        double weight = 1;
        foreach (var position in fillingOrder)
        {
            var column = columns[position];
            var here = free[position];

            // The mass that the filter counted on, and what the options placed since then have left of it.
            double filtered = 0;
            double available = 0;
            for (var k = 0; k < here.Count; k++)
            {
                var option = here.Options[k];
                var mass = here.Mass[k] * current.LinkToNext(position, option);
                filtered += mass * here.SharingOutside[k];
                if (current.IsFree(column, option))
                {
                    available += mass * current.SharingFactor(column, option);
                }

                cumulativeMass[k] = available;
            }

            var chosen = given is null ? Draw(here, available) : given[position];
            current.Place(position, chosen);
            weight *= available / filtered / Discount(column, chosen);
        }

        return weight;
    }

    private int Draw(FreeOptions here, double totalMass)
    {
        var target = random.NextDouble() * totalMass;
        for (var k = 0; k < here.Count; k++)
        {
            if (cumulativeMass[k] > target)
            {
                return here.Options[k];
            }
        }

        return Column.GapOption;
    }

    /// <summary>The options of one position whose roots are not used outside the block.</summary>
    private sealed class FreeOptions(int capacity)
    {
        /// <summary>How many items of each array are in use.</summary>
        public int Count { get; set; }

        public int[] Options { get; } = new int[capacity];

        /// <summary>The forward mass, without the option's own sharing factor.</summary>
        public double[] Mass { get; } = new double[capacity];

        /// <summary>The factor for the peaks that the option shares with those outside the block.</summary>
        public double[] SharingOutside { get; } = new double[capacity];
    }
}

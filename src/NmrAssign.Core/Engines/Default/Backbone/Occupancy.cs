using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>An assignment on a lattice as it is being changed, with the roots and contested peaks it uses.</summary>
internal sealed class Occupancy
{
    private readonly Column[] columns;
    private readonly int[][] contestedPeaks;
    private readonly int[] options;
    private readonly bool[] rootInUse;
    private readonly int[] peakUses;

    /// <summary>Starts with a gap at every position.</summary>
    public Occupancy(Lattice lattice)
    {
        columns = lattice.Columns;
        contestedPeaks = lattice.ContestedPeaks;
        options = new int[lattice.Length];
        rootInUse = new bool[lattice.RootCount];
        var lastPeak = contestedPeaks.SelectMany(peaks => peaks).DefaultIfEmpty().Max();
        peakUses = new int[lastPeak + 1];
    }

    public int OptionAt(int position) => options[position];

    public int OptionBefore(int position) => position == 0 ? Column.GapOption : options[position - 1];

    /// <summary>The factor between an option and what now stands at the next position.</summary>
    public double LinkToNext(int position, int option) =>
        position + 1 < columns.Length ? columns[position + 1].Link(option, options[position + 1]) : 1;

    /// <summary>Whether an option is a gap, or has a root that stands nowhere.</summary>
    public bool IsFree(Column column, int option) => option == Column.GapOption || !rootInUse[column.Roots[option]];

    /// <summary>The factor on an option for those of its peaks that are in use.</summary>
    public double SharingFactor(Column column, int option)
    {
        if (option == Column.GapOption)
        {
            return 1;
        }

        double factor = 1;
        foreach (var peak in contestedPeaks[column.States[option]])
        {
            if (peakUses[peak] > 0)
            {
                factor *= Sampling.SharedPeakFactor;
            }
        }

        return factor;
    }

    /// <summary>Puts an option at a position that holds a gap.</summary>
    public void Place(int position, int option)
    {
        options[position] = option;
        CountUses(position, +1);
    }

    /// <summary>Leaves a gap at each of these positions.</summary>
    public void Clear(List<int> positions)
    {
        foreach (var position in positions)
        {
            CountUses(position, -1);
            options[position] = Column.GapOption;
        }
    }

    private void CountUses(int position, int change)
    {
        var option = options[position];
        if (option == Column.GapOption)
        {
            return;
        }

        var column = columns[position];
        rootInUse[column.Roots[option]] = change > 0;
        foreach (var peak in contestedPeaks[column.States[option]])
        {
            peakUses[peak] += change;
        }
    }
}

using FitStatistics;
using NmrAssign;
using NmrAssign.Statistics;

namespace FitNetworks;

/// <summary>A deposited protein, in the terms of the networks.</summary>
internal sealed class Protein(BmrbEntry entry)
{
    public ProteinSequence Sequence { get; } = ProteinSequence.FromLetters(entry.Sequence);

    /// <summary>By <see cref="BackboneVector"/>; NaN where unassigned. A Gly's HA is the mean of both.</summary>
    public double[] ShiftsAt(int position)
    {
        var known = entry.Shifts.GetValueOrDefault(position, []);
        double ShiftOf(string atom)
        {
            string[] names = atom == "HA" ? ["HA", "HA2", "HA3"] : [atom];
            return names.Where(known.ContainsKey).Select(name => known[name]).DefaultIfEmpty(double.NaN).Average();
        }

        return [.. BackboneVector.Names.Select(ShiftOf)];
    }
}

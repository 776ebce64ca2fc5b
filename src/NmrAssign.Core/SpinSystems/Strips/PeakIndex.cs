using NmrAssign.Proteins;
using LineWidth = NmrAssign.SpinSystems.Strips.GroupingTuning.LineWidth;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Finding;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Finds the 3D peaks near an amide, by a binary search on their protons.</summary>
internal sealed class PeakIndex
{
    private const double SquaredGate = Tuning.GateInScatters * Tuning.GateInScatters;

    private readonly List<(StripList List, double[] SortedProtons)> lists = [];

    public PeakIndex(IEnumerable<StripList> all)
    {
        foreach (var list in all.Where(list => list.X is not null))
        {
            lists.Add((list, [.. list.Peaks.Select(peak => peak.H)]));
        }
    }

    public IEnumerable<StripPeak> Near(Amide amide)
    {
        foreach (var (list, protons) in lists)
        {
            var reach = ProtonReach(list);
            for (var k = protons.LowerBound(amide.H - reach); k < protons.Length && protons[k] <= amide.H + reach; k++)
            {
                var peak = list.Peaks[k];
                if (peak.Distance(amide) < SquaredGate || Strip.Overlap(amide, peak.AsAmide()))
                {
                    yield return peak;
                }
            }
        }
    }

    /// <summary>Unlimited on an aliased axis, where a near peak may be listed a sweep width away.</summary>
    private static double ProtonReach(StripList list) =>
        list.H.Sweep > 0 ? double.PositiveInfinity : Math.Max(LineWidth.H, Tuning.GateInScatters * list.H.Scatter);
}

using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Finds the 3D peaks near an amide.</summary>
internal sealed class PeakIndex
{
    private const double GateInScatters = 7;

    private readonly (StripList List, double[] Protons)[] lists;

    public PeakIndex(IEnumerable<StripList> all) =>
        lists = [
            .. all.Where(list => list.X is not null)
                .Select(list => (list, list.Peaks.Select(peak => peak.H).ToArray())),
        ];

    public IEnumerable<StripPeak> Near(Amide amide)
    {
        foreach (var (list, protons) in lists)
        {
            var reach = list.H.Sweep > 0 ? double.PositiveInfinity : Math.Max(0.03, GateInScatters * list.H.Scatter);
            for (var k = protons.LowerBound(amide.H - reach); k < protons.Length && protons[k] <= amide.H + reach; k++)
            {
                var peak = list.Peaks[k];
                if (peak.Distance(amide) < GateInScatters * GateInScatters || Strip.Overlap(amide, peak.AsAmide()))
                {
                    yield return peak;
                }
            }
        }
    }
}

using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Re-estimates the offset and scatter along the strips, once it is known which peaks show one atom.</summary>
internal static class StripAxisFit
{
    private const int LeastPairsForOffset = 10;

    /// <param name="residues">For each residue, the peaks that show its atoms.</param>
    public static void Refit(IReadOnlyList<StripList> lists, IReadOnlyList<List<PeakUse>> residues)
    {
        var atoms = residues.SelectMany(uses => uses.GroupBy(use => use.Channel.Atom, use => use.Peak)).ToList();
        var fitted = new List<StripList>();
        foreach (var list in lists.Where(list => list.X is not null).OrderByDescending(list => list.Peaks.Count))
        {
            var axis = list.X!;
            var gapsToFitted = Gaps(atoms, list, fitted).ToList();
            if (gapsToFitted.Count >= LeastPairsForOffset)
            {
                axis.Offset -= Numbers.Median(gapsToFitted, 0);
            }

            // A gap holds the errors of two peaks.
            var errors = Gaps(atoms, list, lists).Select(gap => (gap / Math.Sqrt(2), 1.0)).ToList();
            axis.Scatter = Numbers.FitStudent(errors, (0, axis.UsualScatter), PlaneFit.GuessWeight).Scale;
            fitted.Add(list);
        }
    }

    /// <summary>Each of a list's peaks less each peak of the same atom in the compared lists.</summary>
    private static IEnumerable<double> Gaps(
        IEnumerable<IEnumerable<StripPeak>> atoms,
        StripList list,
        IReadOnlyList<StripList> compared
    ) =>
        from peaks in atoms
        from peak in peaks
        where peak.List == list
        from other in peaks
        where other != peak && compared.Contains(other.List)
        select Numbers.Wrap(peak.X - other.X, list.X!.Sweep > 0 ? list.X.Sweep : other.List.X!.Sweep);
}

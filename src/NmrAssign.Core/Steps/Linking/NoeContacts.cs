using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Steps.Linking;

/// <summary>Links from a 15N-NOESY: neighbouring amides usually see each other.</summary>
internal static class NoeContacts
{
    // How often true neighbours show both, one or neither of their two cross peaks.
    private const double Both = 0.6;
    private const double One = 0.15;
    private const double Neither = 0.25;

    private const double ProtonTolerance = 0.02;

    /// <summary>How far a peak may lie from its amide, in line widths.</summary>
    private const double StripReach = 0.7;

    /// <summary>The axis of the other proton, for a list of NOEs at amides; otherwise -1.</summary>
    public static int ColumnOf(PeakList list)
    {
        var spectrum = list.Spectrum;
        var isAmideRooted = list.Axes.Count == 3 && spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 };
        var isNoesy = list.Experiment.HasNoe;
        return isAmideRooted && isNoesy
            ? Enumerable.Range(0, list.Axes.Count).Except([spectrum.ProtonColumn, spectrum.NitrogenColumn]).Single()
            : -1;
    }

    /// <summary>
    /// For each amide, the factor on each other one being its neighbour, relative to a pair without NOEs. Null without
    /// such lists.
    /// </summary>
    public static Dictionary<int, double>?[]? Of(
        IReadOnlyList<Amide> amides,
        IEnumerable<PeakList> lists,
        RunContext run
    )
    {
        var sees = Collections.Make(amides.Count, _ => new HashSet<int>());
        var noesies = lists.Where(list => ColumnOf(list) >= 0);
        foreach (var frame in ListRegistration.Of(noesies, run, _ => [.. amides]))
        {
            AddCrossPeaks(frame, amides, sees);
        }

        var pairs = sees.SelectMany((others, strip) => others.Select(other => (Strip: strip, Other: other))).ToList();
        if (pairs.Count == 0)
        {
            return null;
        }

        var mutualCount = pairs.Count(pair => sees[pair.Other].Contains(pair.Strip));
        var possiblePairs = (double)amides.Count * amides.Count;
        var mutualChance = (mutualCount + 1) / possiblePairs;
        var singleChance = ((2 * (pairs.Count - mutualCount)) + 1) / possiblePairs;
        var contacts = new Dictionary<int, double>?[amides.Count];
        foreach (var (strip, other) in pairs)
        {
            var ratio = sees[other].Contains(strip) ? Both / mutualChance : One / singleChance;
            var factor = Math.Max(1, ratio / Neither);
            contacts[strip] ??= [];
            contacts[other] ??= [];
            contacts[strip]![other] = factor;
            contacts[other]![strip] = factor;
        }

        return contacts;
    }

    private static void AddCrossPeaks(ListFrame frame, IReadOnlyList<Amide> amides, HashSet<int>[] sees)
    {
        var otherAxis = frame.List.Axes[ColumnOf(frame.List)];
        var all = Enumerable.Range(0, amides.Count).ToList();
        foreach (var peak in frame.List.Peaks)
        {
            var root = frame.PointOf(peak);
            var other = frame.PositionOf(peak, otherAxis);
            var isDiagonal = Math.Abs(other - root.H) <= 2 * ProtonTolerance;
            if (isDiagonal)
            {
                continue;
            }

            foreach (var strip in all.Where(k => Strip.Overlap(root, amides[k], StripReach)))
            {
                sees[strip].UnionWith(all.Where(k => Math.Abs(amides[k].H - other) < ProtonTolerance));
            }
        }
    }
}

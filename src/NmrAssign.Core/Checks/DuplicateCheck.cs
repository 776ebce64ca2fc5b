using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Finds peaks that were picked twice, and lists that were given twice.</summary>
internal static class DuplicateCheck
{
    private const string Name = "Duplicates";

    /// <summary>Up to this share of a list's peaks may be repeats without a warning.</summary>
    private const double HarmlessShare = 0.1;
    private const int MostPeaksNamed = 5;

    /// <summary>Two picks within these distances, in ppm, are one peak.</summary>
    private const double ProtonReach = 0.003;
    private const double HeavyAtomReach = 0.03;

    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists)
    {
        for (var k = 0; k < lists.Count; k++)
        {
            if (CheckPicks(lists[k]) is { } repeatedPicks)
            {
                yield return repeatedPicks;
            }

            if (CheckList(lists[k], earlier: lists.Take(k)) is { } repeatedList)
            {
                yield return repeatedList;
            }
        }
    }

    /// <summary>Only the lists that hold the same peaks as an earlier one.</summary>
    public static IEnumerable<PeakListFinding> RepeatedLists(IReadOnlyList<PeakList> lists) =>
        lists.Select((list, k) => CheckList(list, earlier: lists.Take(k))).OfType<PeakListFinding>();

    private static PeakListFinding? CheckPicks(PeakList list)
    {
        var strips = StripList.From(list);
        var repeats = strips is null ? RepeatedPicks(list) : MergedPicks(strips);
        if (repeats.Count == 0)
        {
            return null;
        }

        var named = repeats.OrderBy(peak => peak.Id).Take(MostPeaksNamed).Select(peak => Invariant($"#{peak.Id}"));
        var ellipsis = repeats.Count > MostPeaksNamed ? ", ..." : "";
        var message = Invariant($"Picks that repeat another: {repeats.Count} ({string.Join(", ", named)}{ellipsis}).");
        var advice = strips is null
            ? "Delete them, unless they stand for overlapped signals."
            : "Grouping merges them, so overlapped signals count as one peak.";
        var severity = repeats.Count > HarmlessShare * list.Peaks.Count ? Warning : Information;
        return new PeakListFinding(list, Name, severity, message, advice, repeats.Count);
    }

    private static PeakListFinding? CheckList(PeakList list, IEnumerable<PeakList> earlier)
    {
        var asLong = earlier.Where(other => other.Peaks.Count == list.Peaks.Count);
        var original = asLong.FirstOrDefault(other => SortedShifts(other).SequenceEqual(SortedShifts(list)));
        if (original is null)
        {
            return null;
        }

        var message = $"It holds the same peaks as {original.Name}.";
        const string Advice = "Leave one out, or export the right spectrum: evidence would count twice.";
        return new PeakListFinding(list, Name, Error, message, Advice, list.Peaks.Count);
    }

    /// <summary>The same whatever the order of the list's rows and axes.</summary>
    private static IEnumerable<double> SortedShifts(PeakList list) =>
        list.Peaks.SelectMany(peak => peak.Position).OrderBy(shift => shift);

    /// <summary>The picks that grouping merges into one with a lower id.</summary>
    private static List<Peak> MergedPicks(StripList strips) =>
        [.. strips.Peaks.SelectMany(peak => peak.Sources.OrderBy(source => source.Id).Skip(1))];

    /// <summary>The picks that lie on an earlier one, and do not have the opposite sign.</summary>
    private static List<Peak> RepeatedPicks(PeakList list)
    {
        var reach = list.Axes.Select(axis => axis.Name[0] == 'H' ? ProtonReach : HeavyAtomReach).ToArray();
        bool AreNear(Peak first, Peak second, int column) =>
            Math.Abs(first.Position[column] - second.Position[column]) <= reach[column];
        bool AreSame(Peak first, Peak second)
        {
            var haveOppositeSigns = first.Height * second.Height < 0;
            return !haveOppositeSigns
                && Enumerable.Range(0, reach.Length).All(column => AreNear(first, second, column));
        }

        var sorted = list.Peaks.OrderBy(peak => peak.Position[0]).ThenBy(peak => peak.Id).ToList();
        var repeats = new List<Peak>();
        for (var k = 0; k < sorted.Count; k++)
        {
            for (var before = k - 1; before >= 0 && AreNear(sorted[k], sorted[before], column: 0); before--)
            {
                if (AreSame(sorted[k], sorted[before]))
                {
                    repeats.Add(sorted[k]);
                    break;
                }
            }
        }

        return repeats;
    }
}

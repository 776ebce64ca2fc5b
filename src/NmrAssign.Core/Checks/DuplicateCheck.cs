using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Finds peaks that were picked twice, and lists that were given twice.</summary>
internal static class DuplicateCheck
{
    private const string Name = "Duplicates";
    private const double HarmlessShare = 0.1;
    private const int MostNamed = 5;

    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists)
    {
        for (var k = 0; k < lists.Count; k++)
        {
            var list = lists[k];
            var strips = StripList.From(list);
            var repeats = strips is null
                ? Repeats(list)
                : [.. strips.Peaks.SelectMany(peak => peak.Sources.OrderBy(source => source.Id).Skip(1))];
            if (repeats.Count > 0)
            {
                var named = string.Join(
                    ", ",
                    repeats.OrderBy(peak => peak.Id).Take(MostNamed).Select(peak => Invariant($"#{peak.Id}"))
                );
                yield return new(
                    list,
                    Name,
                    repeats.Count > HarmlessShare * list.Peaks.Count ? Warning : Information,
                    Invariant(
                        $"Picks that repeat another: {repeats.Count} ({named}{(repeats.Count > MostNamed ? ", ..." : "")})."
                    ),
                    strips is null
                        ? "Delete them, unless they stand for overlapped signals."
                        : "Grouping merges them, so overlapped signals count as one peak.",
                    repeats.Count
                );
            }

            if (lists.Take(k).FirstOrDefault(other => Sorted(other).SequenceEqual(Sorted(list))) is { } twin)
            {
                yield return new(
                    list,
                    Name,
                    Error,
                    $"It holds the same peaks as {twin.Name}.",
                    "Leave one out, or export the right spectrum: evidence would count twice.",
                    list.Peaks.Count
                );
            }
        }
    }

    private static IEnumerable<double> Sorted(PeakList list) =>
        list.Peaks.SelectMany(peak => peak.Position).OrderBy(position => position);

    private static List<Peak> Repeats(PeakList list)
    {
        var reach = list.Axes.Select(axis => axis.Name[0] == 'H' ? 0.003 : 0.03).ToArray();
        var sorted = list.Peaks.OrderBy(peak => peak.Position[0]).ThenBy(peak => peak.Id).ToList();
        bool Near(Peak first, Peak second, int column) =>
            Math.Abs(first.Position[column] - second.Position[column]) <= reach[column];
        return
        [
            .. sorted.Where(
                (peak, k) =>
                    Enumerable
                        .Range(1, k)
                        .Select(back => sorted[k - back])
                        .TakeWhile(other => Near(peak, other, 0))
                        .Any(other =>
                            !(peak.Height * other.Height < 0)
                            && Enumerable.Range(0, reach.Length).All(column => Near(peak, other, column))
                        )
            ),
        ];
    }
}

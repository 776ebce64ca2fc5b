using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrView;

/// <summary>
/// Reads the peak rows of NMRView's STAR database, which old BMRB entries embed without their tags: a line with a
/// peak's number, intensity, volume and status, and then a line for each axis with its label, position and widths.
/// </summary>
internal static class NmrViewStarReader
{
    private const int IntensityColumn = 1;
    private const int VolumeColumn = 2;
    private const int FirstStatusColumn = 3;

    private static readonly Regex PeakLine = new(@"^\s*\d+\s+[^\s{]+\s+[^\s{]+(?:\s|$)");
    private static readonly Regex AxisLine = new(@"^\s*\{[^{}]*\}(?:\s+-?\d+[.,]\d+){3}(?:\s|$)");

    public static bool Recognises(TextFile file) => FirstPeak(file) >= 0;

    public static PeakTable Read(TextFile file)
    {
        var start = FirstPeak(file);
        var rows = new List<PeakRow>();
        var deletedLines = new List<int>();
        foreach (var peak in Peaks(file.Lines.Skip(start)))
        {
            var cells = TclList.Split(peak[0]);
            if (cells.Skip(FirstStatusColumn).Any(cell => TextLine.ParseInteger(cell) < 0))
            {
                deletedLines.Add(peak[0].Number);
                continue;
            }

            PeakRows.CheckSameDimensions(peak[0], peak.Count - 1, rows);
            rows.Add(ReadPeak(peak, cells));
        }

        file.WarnLeftOut(deletedLines, "are deleted peaks");
        return new PeakTable(file.Name, file.Path, rows, [.. file.Lines.Take(start).Select(line => line.Content)]);
    }

    /// <summary>The index of the first line of a peak with two axes, or -1.</summary>
    private static int FirstPeak(TextFile file)
    {
        var head = file.Head.Select(line => line.Content).ToList();
        bool OpensPeak(int index) =>
            head.Skip(index + 1).Take(2).Count(AxisLine.IsMatch) == 2 && PeakLine.IsMatch(head[index]);

        return Enumerable.Range(0, head.Count).Where(OpensPeak).DefaultIfEmpty(-1).First();
    }

    private static List<List<TextLine>> Peaks(IEnumerable<TextLine> lines)
    {
        var peaks = new List<List<TextLine>>();
        foreach (var line in lines.Where(line => !line.IsComment && !line.Begins("stop_")))
        {
            if (PeakLine.IsMatch(line.Content))
            {
                peaks.Add([]);
            }

            peaks.Last().Add(line);
        }

        return peaks;
    }

    private static PeakRow ReadPeak(List<TextLine> peak, string[] cells)
    {
        var line = peak[0];
        var axes = peak.Skip(1).Select(ReadAxis).ToList();
        var height = PeakRows.Height(
            line,
            cells.ElementAtOrDefault(IntensityColumn),
            cells.ElementAtOrDefault(VolumeColumn)
        );
        var label = PeakRows.Label(axes.ConvertAll(axis => axis.Label));
        return new PeakRow(
            PeakRows.Id(line, cells[0]),
            [.. axes.Select(axis => axis.Position)],
            height,
            label,
            line.Number
        );
    }

    private static (string Label, double Position) ReadAxis(TextLine line) =>
        TclList.Split(line) is [var label, var position, ..]
            ? (label, line.NumberFrom(position, "the position"))
            : throw line.Fail("the line of an axis needs a label and a position.");
}

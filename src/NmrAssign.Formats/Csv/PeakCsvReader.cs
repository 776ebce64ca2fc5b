using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Csv;

/// <summary>
/// Reads the peak tables of CcpNmr and of spreadsheets, whose axes are numbered (Position F1, w1) or named (HN, 15N).
/// </summary>
internal static class PeakCsvReader
{
    private static readonly Regex GroupedThousands = new(@"^-?[1-9]\d{0,2}(?:[., ]\d{3})+(?:[.,]\d+)?$");
    private static readonly char[] DecimalMarks = ['.', ','];
    private static readonly char[] ThousandsMarks = ['.', ',', ' '];

    /// <summary>Null for any other file.</summary>
    public static PeakTable? Read(TextFile file)
    {
        var table = DelimitedTable.Find(file, PeakCsvColumns.Of, HasPositions);
        if (table is null || IsSparky(table))
        {
            return null;
        }

        var axes = CheckedAxes(table);
        var axisLabels = Collections.Make(axes.Count, axis => PeakCsvColumns.AxisLabel(axis + 1));
        var rows = new List<PeakRow>();
        var emptyLines = new List<int>();
        foreach (var row in table.Rows())
        {
            if (axes.All(axis => row.Value(axis) is null))
            {
                emptyLines.Add(row.Line.Number);
            }
            else
            {
                rows.Add(ReadRow(row, axes, axisLabels, defaultId: rows.Count + 1));
            }
        }

        file.WarnLeftOut(emptyLines, "hold no position");
        var titles = file.Lines.TakeWhile(line => line.Number < table.Header.Number).Select(line => line.Content);
        var axisNames = PeakCsvColumns.IsNumberedAxis(axes[0]) ? null : axes.ConvertAll(PeakCsvColumns.NucleusOf);
        return new PeakTable(file.Name, file.Path, rows, [.. titles], axisNames);
    }

    private static bool HasPositions(ColumnHeader columns) =>
        PeakCsvColumns.Axes(columns).Count >= 2 || PeakCsvColumns.CountInOtherUnits(columns) >= 2;

    /// <summary>Sparky's own header with tabs is left to its reader, which knows its blank cells.</summary>
    private static bool IsSparky(DelimitedTable table) =>
        table.Delimiter == "\t" && table.Header.Words().Any(word => word.Is("w1"));

    private static List<string> CheckedAxes(DelimitedTable table)
    {
        var axes = PeakCsvColumns.Axes(table.Columns);
        if (axes.Count < PeakCsvColumns.CountInOtherUnits(table.Columns))
        {
            throw PeakRows.NotInPpm(table.Header, "Hz or points");
        }

        var allNamed = !table.Columns.Names.Any(PeakCsvColumns.IsNumberedAxis);
        var numberedWithoutGap = axes.Last() == PeakCsvColumns.NumberedAxis(axes.Distinct().Count());
        if (!allNamed && !numberedWithoutGap)
        {
            throw table.Header.Fail("the axes must be all named, or numbered from 1 without a gap.");
        }

        return axes;
    }

    private static PeakRow ReadRow(DelimitedRow row, List<string> axes, string[] axisLabels, int defaultId)
    {
        var id = TextLine.ParseInteger(row[PeakCsvColumns.Id]) ?? defaultId;
        var position = PeakRows.Position(row.Line, axes.Count, axis => row[axes[axis]]);

        var decimalMark = FirstMark(row[axes[0]], DecimalMarks);
        var height = WithoutThousandsMarks(row.Value(PeakCsvColumns.Height), decimalMark);
        var volume = WithoutThousandsMarks(row.Value(PeakCsvColumns.Volume), decimalMark);

        var label = row.Value(PeakCsvColumns.Label);
        if (label is null || PeakRows.IsEmptyLabel(label))
        {
            label = PeakRows.Label(Array.ConvertAll(axisLabels, row.Value));
        }

        return new PeakRow(id, position, PeakRows.Height(row.Line, height, volume), label, row.Line.Number);
    }

    /// <summary>Whether 15,000 is a number with grouped thousands shows in the decimal mark of a position.</summary>
    private static string? WithoutThousandsMarks(string? number, char? decimalMark)
    {
        if (number is null || decimalMark is null || FirstMark(number, ThousandsMarks) is not { } mark)
        {
            return number;
        }

        return mark != decimalMark && GroupedThousands.IsMatch(number) ? number.Replace(mark.ToString(), "") : number;
    }

    private static char? FirstMark(string? number, char[] marks)
    {
        var place = number?.IndexOfAny(marks) ?? -1;
        return place >= 0 ? number![place] : null;
    }
}

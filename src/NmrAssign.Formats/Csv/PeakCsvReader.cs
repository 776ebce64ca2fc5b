using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Csv;

/// <summary>
/// Reads the peak tables of CcpNmr and of spreadsheets, whose axes are numbered (Position F1, w1) or named (HN, 15N).
/// </summary>
internal static class PeakCsvReader
{
    /// <summary>Null for any other file.</summary>
    public static PeakTable? Read(TextFile file)
    {
        var table = PeakCsvColumns.FindTable(file);
        if (table is null || IsSparky(table))
        {
            return null;
        }

        var columns = new PeakCsvColumns(table);
        var rows = ReadRows(table, columns);
        var titles = file.Lines.TakeWhile(line => line.Number < table.Header.Number).Select(line => line.Content);
        return new PeakTable(file.Name, file.Path, rows, [.. titles], columns.AxisNames);
    }

    /// <summary>Sparky's own header with tabs is left to its reader, which knows its blank cells.</summary>
    private static bool IsSparky(DelimitedTable table) =>
        table.Delimiter == "\t" && table.Header.Words().Any(word => word.Is("w1"));

    private static List<PeakRow> ReadRows(DelimitedTable table, PeakCsvColumns columns)
    {
        var file = table.Header.File;
        var rows = new List<PeakRow>();
        var emptyLines = new List<int>();
        var summaries = new SummaryRows(file);
        var spectra = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in table.RowsByPlace())
        {
            var firstCell = Array.Find(row.Cells, cell => cell.Length > 0);
            if (summaries.SetsAside(row.Line, firstCell) || summaries.SetsAside(row.Line, row.At(columns.Label)))
            {
                continue;
            }

            if (columns.Positions.All(place => Value(row, place) is null))
            {
                emptyLines.Add(row.Line.Number);
                continue;
            }

            rows.Add(ReadRow(row, columns, defaultId: rows.Count + 1));
            WarnOfUnheadedNumbers(row, columns);
            if (row.At(columns.Spectrum) is { } spectrum)
            {
                spectra.Add(spectrum);
            }
        }

        file.WarnLeftOut(emptyLines, "hold no position");
        summaries.Finish(rows);
        if (spectra.Count > 1)
        {
            table.Header.Warn(
                $"the peaks of several spectra ({TextLine.OneLine(FilePart.Names(spectra))}) are read as one list."
            );
        }

        return rows;
    }

    private static PeakRow ReadRow(DelimitedRow row, PeakCsvColumns columns, int defaultId)
    {
        var places = columns.Positions;
        var id = TextLine.ParseInteger(row.At(columns.Id)) ?? defaultId;
        var position = PeakRows.Position(row.Line, places.Length, axis => row.At(places[axis]));
        var height = columns.Heights.Read(row.Line, row.At, row.At(places[0]));

        var label = Value(row, columns.Label);
        if (label is null || PeakRows.IsEmptyLabel(label))
        {
            label = PeakRows.Label(Array.ConvertAll(columns.AxisLabels, place => Value(row, place)));
        }

        return new PeakRow(id, position, height, label, row.Line.Number);
    }

    private static void WarnOfUnheadedNumbers(DelimitedRow row, PeakCsvColumns columns)
    {
        foreach (var place in columns.Unheaded)
        {
            if (TextLine.IsNumber(row.At(place)))
            {
                row.Line.WarnOnce(Text.Invariant($"column {place + 1} has no heading, and is passed over."));
            }
        }
    }

    private static string? Value(DelimitedRow row, int place) =>
        row.At(place) is { } cell && !CsvText.MeansMissing(cell) && !TextLine.IsSpreadsheetError(cell) ? cell : null;
}

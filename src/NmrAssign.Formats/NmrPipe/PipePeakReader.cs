using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>Reads the peak tables of NMRPipe and nmrDraw.</summary>
internal static class PipePeakReader
{
    // The values of the column TYPE for what the peak picker does not take for a peak.
    private const string Noise = "2";
    private const string TruncationArtifact = "3";

    private static readonly string[] FirstAxisColumns = ["X_PPM", "X_AXIS", "X_HZ"];

    /// <summary>Positions, widths, bounds, their errors, the amplitudes of a fitted series, and clusters.</summary>
    private static readonly Regex OwnColumn = new(
        @"^(?:D?[XYZA](?:_AXIS|_PPM|_HZ|W|W_HZ|W_PPM|[13]|_A\d+)?|DHEIGHT|DVOL|P?CHI2|CLUSTID|MEMCNT|TROUBLE)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static bool Recognises(TextFile file) => FirstAxisColumns.Any(column => PipeTable.HasColumn(file, column));

    public static PeakTable Read(TextFile file)
    {
        var axes = PipeAxis.AllOf(file);
        var rows = new List<PeakRow>();
        var noiseLines = new List<int>();
        var artifactLines = new List<int>();
        var heightsUnder = new Dictionary<ColumnHeader, HeightColumns>();
        foreach (var row in RowsWithNulls(file))
        {
            if (!heightsUnder.TryGetValue(row.Header, out var heights))
            {
                heights = new HeightColumns(row.Header.Names.Select(name => OwnColumn.IsMatch(name) ? "" : name));
                heightsUnder.Add(row.Header, heights);
                PeakHeadings.WarnOfUnknown(row.Line, row.Header.Names.Where(name => !OwnColumn.IsMatch(name)), heights);
            }

            if (row["TYPE"] == Noise)
            {
                noiseLines.Add(row.Line.Number);
                continue;
            }

            if (row["TYPE"] == TruncationArtifact)
            {
                artifactLines.Add(row.Line.Number);
            }

            rows.Add(ReadRow(row, axes, heights, rows));
        }

        file.WarnLeftOut(noiseLines, "are noise (TYPE 2)");
        WarnOfArtifacts(file, artifactLines);
        var dimensions = rows.Count > 0 ? rows[0].Position.Length : 0;
        var axisNames = PeakRows.AxisNames(axes.Take(dimensions).Select(axis => axis.Name));
        return new PeakTable(file.Name, file.Path, rows, SpectrumFiles(file), axisNames);
    }

    private static PeakRow ReadRow(PipeRow row, PipeAxis[] axes, HeightColumns heights, List<PeakRow> above)
    {
        var dimensions = axes.TakeWhile(axis => axis.IsIn(row.Header)).Count();
        PeakRows.CheckSameDimensions(row.Line, dimensions, above);

        var position = Collections.Make(dimensions, axis => axes[axis].Position(row));
        var id = row["INDEX"] is { } index and not "null" ? PeakRows.Id(row.Line, index) : above.Count + 1;
        var height = heights.Read(row.Line, place => row.Cells[place]);
        var assignment = row["ASS"];
        var label = assignment is "None" or "*" or "null" ? null : assignment;
        return new PeakRow(id, position, height, label, row.Line.Number);
    }

    /// <summary>Writes "null" in the cells that hold the table's NULLVALUE or NULLSTRING.</summary>
    private static IEnumerable<PipeRow> RowsWithNulls(TextFile file)
    {
        string? Stated(string keyword) =>
            file.Head.FirstOrDefault(line => line.Begins(keyword))?.Words().ElementAtOrDefault(1);

        var nullString = Stated("NULLSTRING");
        var nullValue = TextLine.ParseNumber(Stated("NULLVALUE"));
        bool IsNull(string cell) =>
            cell == nullString || (nullValue is not null && TextLine.ParseNumber(cell) == nullValue);

        return PipeTable
            .Rows(file)
            .Select(row => row with { Cells = Array.ConvertAll(row.Cells, cell => IsNull(cell) ? "null" : cell) });
    }

    /// <summary>They are kept, since a weak peak beside a strong one gets this mark too.</summary>
    private static void WarnOfArtifacts(TextFile file, List<int> lineNumbers)
    {
        if (lineNumbers.Count > 0)
        {
            var rows = Text.Invariant($"{lineNumbers.Count} rows, from this one on,");
            file.Warn(
                $"{rows} are marked as truncation artifacts (TYPE 3). They are kept; delete any that are not peaks.",
                lineNumbers[0]
            );
        }
    }

    /// <summary>The names in lines such as "REMARK File: ft/hnco.ft3".</summary>
    private static List<string> SpectrumFiles(TextFile file)
    {
        var remarks = file.Head.Where(line => line.Begins("REMARK") && line.Content.Contains("File:"));
        return [.. remarks.Select(line => line.Content.Split('/', ':').Last())];
    }
}

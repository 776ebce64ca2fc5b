using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>Reads the peak tables of NMRPipe and nmrDraw.</summary>
internal static class PipePeakReader
{
    private static readonly string[] FirstAxisColumns = ["X_PPM", "X_AXIS", "X_HZ"];

    public static bool Recognises(TextFile file) => FirstAxisColumns.Any(column => PipeTable.HasColumn(file, column));

    public static PeakTable Read(TextFile file)
    {
        var axes = PipeAxis.AllOf(file);
        var rows = new List<PeakRow>();
        foreach (var row in PipeTable.Rows(file))
        {
            var dimensions = axes.TakeWhile(axis => axis.IsIn(row.Header)).Count();
            PeakRows.CheckSameDimensions(row.Line, dimensions, rows);

            var position = Collections.Make(dimensions, axis => axes[axis].Position(row));
            var id = row["INDEX"] is { } index ? PeakRows.Id(row.Line, index) : rows.Count + 1;
            var height = PeakRows.Height(row.Line, row["HEIGHT"], row["VOL"]);
            var assignment = row["ASS"];
            var label = assignment is "None" or "*" or "null" ? null : assignment;
            rows.Add(new PeakRow(id, position, height, label, row.Line.Number));
        }

        var axisNames = axes.TakeWhile(axis => axis.Name is not null).Select(axis => axis.Name!).ToList();
        var namesEveryAxis = rows.Count > 0 && axisNames.Count == rows[0].Position.Length;
        return new PeakTable(file.Name, file.Path, rows, SpectrumFiles(file), namesEveryAxis ? axisNames : null);
    }

    /// <summary>The names in lines such as "REMARK File: ft/hnco.ft3".</summary>
    private static List<string> SpectrumFiles(TextFile file)
    {
        var remarks = file.Head.Where(line => line.Begins("REMARK") && line.Content.Contains("File:"));
        return [.. remarks.Select(line => line.Content.Split('/', ':').Last())];
    }
}

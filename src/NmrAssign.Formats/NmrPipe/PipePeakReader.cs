using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>Reads the peak tables of NMRPipe and nmrDraw.</summary>
internal static class PipePeakReader
{
    private static readonly string[] PpmColumns = ["X_PPM", "Y_PPM", "Z_PPM", "A_PPM"];
    private static readonly string[] PointColumns = ["X_AXIS", "Y_AXIS", "Z_AXIS", "A_AXIS"];
    private static readonly string[] HertzColumns = ["X_HZ", "Y_HZ", "Z_HZ", "A_HZ"];

    public static bool Recognises(TextFile file) =>
        PipeTable.HasColumn(file, PpmColumns[0])
        || PipeTable.HasColumn(file, PointColumns[0])
        || PipeTable.HasColumn(file, HertzColumns[0]);

    public static PeakTable Read(TextFile file)
    {
        var axes = PointColumns.Select(axis => PipeTable.Data(file, axis).FirstOrDefault().Words ?? []).ToList();
        var rows = new List<PeakRow>();
        foreach (var (line, header, cells) in PipeTable.Rows(file))
        {
            var dimensions = Enumerable
                .Range(0, PpmColumns.Length)
                .TakeWhile(axis =>
                    header.Has(PpmColumns[axis]) || header.Has(PointColumns[axis]) || header.Has(HertzColumns[axis])
                )
                .Count();
            if (rows.Count > 0 && dimensions != rows[0].Position.Length)
            {
                throw line.Fail(
                    "this peak has another number of axes than those above it. Keep one spectrum in each file."
                );
            }

            var position = Collections.Make(dimensions, axis =>
                header.Cell(cells, PpmColumns[axis]) is { } ppm
                    ? line.NumberFrom(ppm, PpmColumns[axis])
                    : FromPoints(line, header.Cell(cells, PointColumns[axis]), axes[axis], axis)
            );
            rows.Add(
                new PeakRow(
                    header.Cell(cells, "INDEX") is { } index
                        ? line.IntegerFrom(index, "a peak number")
                        : rows.Count + 1,
                    position,
                    PeakRows.Height(line, header.Cell(cells, "HEIGHT"), header.Cell(cells, "VOL")),
                    header.Cell(cells, "ASS") is { } label and not ("None" or "*" or "null") ? label : null,
                    line.Number
                )
            );
        }

        var names = axes.TakeWhile(words => words.Length > 0).Select(words => words[0]).ToList();
        var titles = file
            .Head.Where(line => line.Begins("REMARK") && line.Content.Contains("File:"))
            .Select(line => line.Content.Split('/', ':').Last());
        return new PeakTable(
            file.Name,
            file.Path,
            rows,
            [.. titles],
            names.Count == rows.FirstOrDefault()?.Position.Length ? names : null
        );
    }

    /// <param name="range">The axis's DATA line: name, first and last point, and the ppm of both.</param>
    private static double FromPoints(TextLine line, string? point, string[] range, int axis)
    {
        double? Ppm(string word) =>
            word.EndsWith("ppm", StringComparison.Ordinal)
                ? TextLine.ParseNumber(word.Substring(0, word.Length - 3))
                : null;
        return
            point is not null
            && range.Length >= 5
            && TextLine.ParseInteger(range[1]) is { } first
            && TextLine.ParseInteger(range[2]) is { } last
            && last > first
            && Ppm(range[3]) is { } start
            && Ppm(range[4]) is { } end
            ? start + ((line.NumberFrom(point, PointColumns[axis]) - first) * (end - start) / ((double)last - first))
            : throw line.Fail(
                $"the positions are in {(point is null ? "Hz" : "points")}, and neither a column {PpmColumns[axis]} "
                    + $"nor points with a line DATA {PointColumns[axis]} convert them."
            );
    }
}

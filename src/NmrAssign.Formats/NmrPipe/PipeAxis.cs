using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>
/// An axis of an NMRPipe peak table: its columns in each unit, and its line "DATA X_AXIS name first last start end",
/// which gives the ppm at its first and last points.
/// </summary>
internal sealed class PipeAxis
{
    private const string PpmSuffix = "ppm";

    private static readonly string[] Letters = ["X", "Y", "Z", "A"];

    private readonly string ppmColumn;
    private readonly string pointColumn;
    private readonly string hertzColumn;
    private readonly PointScale? scale;

    private PipeAxis(TextFile file, string letter)
    {
        ppmColumn = $"{letter}_PPM";
        pointColumn = $"{letter}_AXIS";
        hertzColumn = $"{letter}_HZ";
        var data = PipeTable.Data(file, pointColumn).Select(line => line.Words).FirstOrDefault() ?? [];
        Name = data.FirstOrDefault();
        scale = ReadScale(data);
    }

    /// <summary>Null where the axis has no DATA line.</summary>
    public string? Name { get; }

    /// <summary>Every axis that a table can have, in order.</summary>
    public static PipeAxis[] AllOf(TextFile file) => Array.ConvertAll(Letters, letter => new PipeAxis(file, letter));

    public bool IsIn(ColumnHeader header) =>
        header.Has(ppmColumn) || header.Has(pointColumn) || header.Has(hertzColumn);

    /// <summary>A peak's position in ppm.</summary>
    public double Position(PipeRow row)
    {
        if (row[ppmColumn] is { } ppm)
        {
            return row.Line.NumberFrom(ppm, ppmColumn);
        }

        var point = row[pointColumn];
        if (point is null || scale is null)
        {
            var unit = point is null ? "Hz" : "points";
            throw row.Line.Fail(
                $"the positions are in {unit}, and neither a column {ppmColumn} "
                    + $"nor points with a line DATA {pointColumn} convert them."
            );
        }

        return scale.ToPpm(row.Line.NumberFrom(point, pointColumn));
    }

    private static PointScale? ReadScale(string[] data)
    {
        if (data is not [_, var firstWord, var lastWord, var startWord, var endWord, ..])
        {
            return null;
        }

        if (TextLine.ParseInteger(firstWord) is not { } first || TextLine.ParseInteger(lastWord) is not { } last)
        {
            return null;
        }

        if (ParsePpm(startWord) is not { } start || ParsePpm(endWord) is not { } end)
        {
            return null;
        }

        return last > first ? new PointScale(first, last, start, end) : null;
    }

    private static double? ParsePpm(string word) =>
        word.EndsWith(PpmSuffix, StringComparison.Ordinal)
            ? TextLine.ParseNumber(word.Substring(0, word.Length - PpmSuffix.Length))
            : null;

    private sealed record PointScale(double FirstPoint, double LastPoint, double StartPpm, double EndPpm)
    {
        public double ToPpm(double point) =>
            StartPpm + ((point - FirstPoint) * (EndPpm - StartPpm) / (LastPoint - FirstPoint));
    }
}

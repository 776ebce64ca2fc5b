using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.AutoAssign;

/// <summary>Reads AutoAssign's .pks lists: index, positions, intensity and the spectrum's name, ended by a *.</summary>
internal static class PksReader
{
    private const int ColumnsBesidePositions = 3;

    private static readonly Regex Header = new(
        @"^\s*#\s*Index\s.*\sIntensity\s+(Workbook|Label)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Row = new(
        @"^\s*\d+(\.[A-Za-z]\S*)?(\s+-?\d+\.\d+){2,6}\s+[-+]?\d[\d.eE+-]*\s+[A-Za-z]\S{2,}\s*$"
    );

    public static bool Recognises(TextFile file) =>
        file.Head.Any(line => Header.IsMatch(line.Content))
        || (file.Head.Where(HoldsPeak).ToList() is { Count: > 0 } rows && rows.All(line => Row.IsMatch(line.Content)));

    public static PeakTable Read(TextFile file)
    {
        var start = file.Head.FirstOrDefault(line => Header.IsMatch(line.Content))?.Number ?? 0;
        var (rows, titles) = (new List<PeakRow>(), new HashSet<string>());
        foreach (var line in file.Lines.Where(line => line.Number > start && HoldsPeak(line)))
        {
            var words = line.Words();
            var dimensions = rows.Count > 0 ? rows[0].Position.Length : words.Length - ColumnsBesidePositions;
            if (
                dimensions < 1
                || words.Length != dimensions + ColumnsBesidePositions
                || TextLine.ParseNumber(words[words.Length - 1]) is not null
            )
            {
                throw line.Fail(
                    "a row needs an index, one position for each axis, an intensity and the spectrum's name."
                );
            }

            // Notes follow the index or the name after a dot.
            var (index, name) = (words[0].Split(['.'], 2), words[words.Length - 1].Split(['.'], 2));
            titles.Add(name[0]);
            rows.Add(
                new PeakRow(
                    line.IntegerFrom(index[0], "a peak number"),
                    PeakRows.Position(line, dimensions, axis => words[1 + axis]),
                    line.NumberFrom(words[1 + dimensions], "the intensity"),
                    index.ElementAtOrDefault(1) ?? name.ElementAtOrDefault(1),
                    line.Number
                )
            );
        }

        return new PeakTable(file.Name, file.Path, rows, titles.Count == 1 ? [.. titles] : []);
    }

    private static bool HoldsPeak(TextLine line) => !line.IsComment && !line.Begins("*");
}

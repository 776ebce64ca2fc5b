using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Sparky;

/// <summary>Reads the peak lists that Sparky and POKY write, with or without their header.</summary>
internal static class SparkyPeakReader
{
    private const int MostDimensions = 6;
    private const int MostTitles = 50;
    private const double LargestShift = 250;

    /// <param name="statedDimensions">Used only where neither a header nor labels tell.</param>
    public static PeakTable Read(TextFile file, int? statedDimensions = null)
    {
        var titles = new List<string>();
        var rows = new List<PeakRow>();
        var placeholders = new List<TextLine>();
        SparkyColumns? columns = null;
        foreach (var line in file.Lines)
        {
            var words = line.Words();
            if (SparkyColumns.FromHeader(line) is { } header)
            {
                columns =
                    rows.Count == 0 || header.Dimensions == columns!.Dimensions
                        ? header
                        : throw line.Fail(
                            "this header has another number of axes than the peaks above it. Keep one spectrum in each file."
                        );
            }
            else if (line.IsComment || (columns is null && !LooksLikePeak(words)))
            {
                titles.AddRange(titles.Count < MostTitles ? [line.Content] : []);
            }
            else if (words is [var only] && only.All(letter => letter is '?' or '-'))
            {
                placeholders.Add(line);
            }
            else
            {
                columns ??= GuessColumns(file, words, statedDimensions);
                rows.Add(ReadRow(line, words, columns, rows.Count + 1));
            }
        }

        if (placeholders.Count > 0)
        {
            placeholders[0]
                .Warn(
                    Text.Invariant(
                        $"{placeholders.Count} rows, from this one on, hold an empty label and no position, and are left out."
                    )
                );
        }

        return rows.Count > 0
            ? new PeakTable(file.Name, file.Path, rows, titles)
            : throw file.Fail(
                columns is null ? "this is not a peak list in any known format." : "the list holds no peaks."
            );
    }

    /// <summary>A Sparky label or a number, then a number. Anything else before the first peak is a title.</summary>
    private static bool LooksLikePeak(string[] words) =>
        words.Length >= 2
        && (
            TextLine.ParseNumber(words[0]) is not null
            || Regex.IsMatch(words[0], @"^[^?A-Za-z]*[?A-Za-z][^-]*-.*[?A-Za-z]")
        )
        && words
            .Skip(1)
            .Take(2)
            .Any(word => TextLine.ParseNumber(word) is not null && TextLine.ParseInteger(word) is null);

    private static SparkyColumns GuessColumns(TextFile file, string[] words, int? statedDimensions)
    {
        var labelled = TextLine.ParseNumber(words[0]) is null;
        var numbers = words
            .Skip(labelled ? 1 : 0)
            .Select(TextLine.ParseNumber)
            .TakeWhile(value => value is not null)
            .ToList();
        var dimensions = labelled
            ? words[0].Split('-').Count(part => part.Length > 0 && !char.IsDigit(part[0]))
            : statedDimensions ?? numbers.TakeWhile(value => Math.Abs(value!.Value) < LargestShift).Count();
        return dimensions is >= 2 and <= MostDimensions
            ? SparkyColumns.WithoutHeader(dimensions, hasHeight: numbers.Count == dimensions + 1)
            : throw file.Fail(
                "this is not a peak list with 2 to 6 columns of positions in ppm. Positions in Hz or points cannot be read."
            );
    }

    private static PeakRow ReadRow(TextLine line, string[] words, SparkyColumns columns, int id)
    {
        var first = (columns.HasLabels ?? TextLine.ParseNumber(words[0]) is null) && !columns.LacksLabel(words) ? 1 : 0;
        if (words.Length < first + columns.Dimensions)
        {
            throw line.Fail(
                Text.Invariant($"a peak needs {columns.Dimensions} positions, but this row has {words.Length - first}.")
            );
        }

        var position = PeakRows.Position(line, columns.Dimensions, axis => words[first + axis]);
        var label = first == 0 || words[0].All(letter => letter is '?' or '-') ? null : words[0];
        return new PeakRow(id, position, columns.Height(line, words, first + columns.Dimensions), label, line.Number);
    }
}

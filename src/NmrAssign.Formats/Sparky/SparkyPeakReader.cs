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

    /// <summary>In ppm. A larger number is taken for a height.</summary>
    private const double LargestShift = 250;

    /// <summary>G5N-H or ?-?: a letter or question mark on each side of a hyphen.</summary>
    private static readonly Regex Label = new(@"^[^?A-Za-z]*[?A-Za-z][^-]*-.*[?A-Za-z]");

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
                CheckSameDimensions(line, header, rows);
                columns = header;
            }
            else if (line.IsComment || (columns is null && !LooksLikePeak(words)))
            {
                titles.Add(line.Content);
            }
            else if (words is [var label] && PeakRows.IsEmptyLabel(label))
            {
                placeholders.Add(line);
            }
            else
            {
                columns ??= GuessColumns(file, words, statedDimensions);
                rows.Add(ReadRow(line, words, columns, id: rows.Count + 1));
            }
        }

        WarnOfPlaceholders(placeholders);
        if (columns is null)
        {
            throw file.Fail("this is not a peak list in any known format.");
        }

        return new PeakTable(file.Name, file.Path, rows, [.. titles.Take(MostTitles)]);
    }

    private static void CheckSameDimensions(TextLine line, SparkyColumns header, List<PeakRow> above)
    {
        if (above.Count > 0 && header.Dimensions != above[0].Position.Length)
        {
            throw line.Fail(
                "this header has another number of axes than the peaks above it. Keep one spectrum in each file."
            );
        }
    }

    private static void WarnOfPlaceholders(List<TextLine> placeholders)
    {
        if (placeholders.Count > 0)
        {
            var rows = Text.Invariant($"{placeholders.Count} rows");
            placeholders[0].Warn($"{rows}, from this one on, hold an empty label and no position, and are left out.");
        }
    }

    /// <summary>A label or a number, and a decimal number soon after. Anything else before a peak is a title.</summary>
    private static bool LooksLikePeak(string[] words) =>
        words.Length >= 2
        && (TextLine.IsNumber(words[0]) || Label.IsMatch(words[0]))
        && words.Skip(1).Take(2).Any(TextLine.IsDecimal);

    private static SparkyColumns GuessColumns(TextFile file, string[] firstRow, int? statedDimensions)
    {
        var hasLabel = !TextLine.IsNumber(firstRow[0]);
        var afterLabel = hasLabel ? firstRow.Skip(1) : firstRow;
        var numbers = afterLabel.TakeWhile(TextLine.IsNumber).ToList();
        var dimensions = hasLabel ? AxesInLabel(firstRow[0]) : statedDimensions ?? numbers.TakeWhile(IsShift).Count();
        if (dimensions is < 2 or > MostDimensions)
        {
            throw file.Fail(
                Text.Invariant($"this is not a peak list with 2 to {MostDimensions} columns of positions in ppm. ")
                    + "Positions in Hz or points cannot be read."
            );
        }

        return SparkyColumns.WithoutHeader(dimensions, hasHeight: numbers.Count == dimensions + 1);
    }

    /// <summary>A hyphen before a digit is a minus sign, as in G-1N-H.</summary>
    private static int AxesInLabel(string label) =>
        label.Split('-').Count(part => part.Length > 0 && !char.IsDigit(part[0]));

    private static bool IsShift(string word) => TextLine.ParseNumber(word) is > -LargestShift and < LargestShift;

    private static PeakRow ReadRow(TextLine line, string[] words, SparkyColumns columns, int id)
    {
        var hasLabel = columns.IsLabel(words[0]);
        var firstPosition = hasLabel ? 1 : 0;
        var values = words.Length - firstPosition;
        if (values < columns.Dimensions)
        {
            throw line.Fail(Text.Invariant($"a peak needs {columns.Dimensions} positions, but this row has {values}."));
        }

        var position = PeakRows.Position(line, columns.Dimensions, axis => words[firstPosition + axis]);
        var height = columns.Height(line, words, firstExtra: firstPosition + columns.Dimensions);
        var label = hasLabel && !PeakRows.IsEmptyLabel(words[0]) ? words[0] : null;
        return new PeakRow(id, position, height, label, line.Number);
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sparky;

/// <summary>Lets a list without a header have commas or semicolons between its cells.</summary>
internal static class UnheadedCsv
{
    /// <summary>Two decimal numbers with a delimiter between them.</summary>
    private static readonly Regex Neighbours = new(
        @"(?:\.\d+""?\s*(?<delimiter>,)\s*""?-?\d+\.\d)|(?:[.,]\d+""?\s*(?<delimiter>;)\s*""?-?\d+[.,]\d)"
    );

    /// <summary>The file's lines with spaces between the cells. A table with a header is left as it is.</summary>
    public static IReadOnlyList<TextLine> Lines(TextFile file)
    {
        var first = file.Head.FirstOrDefault(line => !line.IsComment && line.Content.IndexOfAny([',', ';']) >= 0);
        if (first is null || Neighbours.Match(first.Content) is not { Success: true } match)
        {
            return file.Lines;
        }

        // A list with white space between its cells can have such numbers in a title or note.
        if (file.Head.Any(line => UnheadedColumns.LooksLikePeak(line.Words()) && !Neighbours.IsMatch(line.Content)))
        {
            return file.Lines;
        }

        var delimiter = match.Groups["delimiter"].Value[0];
        var lines = file.Lines.Select(line =>
            line.Number < first.Number || line.IsComment ? line : Spaced(line, delimiter)
        );
        return [.. lines.Where(line => line.Content.Length > 0)];
    }

    private static TextLine Spaced(TextLine line, char delimiter)
    {
        var cells = line.Content.Split(delimiter).Select(cell => cell.Trim().Trim('"').Replace(' ', '_')).ToList();
        var filled = cells.Take(cells.FindLastIndex(cell => cell.Length > 0) + 1);
        return line with { Content = string.Join(" ", filled.Select(cell => cell.Length > 0 ? cell : "?")) };
    }
}

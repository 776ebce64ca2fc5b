using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>NMRPipe's table layout, which TALOS and SPARTA+ share: a VARS line names the columns.</summary>
internal static class PipeTable
{
    private static readonly string[] Keywords = ["REMARK", "DATA", "FORMAT", "NULLVALUE", "NULLSTRING", "#"];

    public static bool HasColumn(TextFile file, string column) =>
        file.Lines.Take(2000).Any(line => IsHeader(line) && line.Words().Any(word => word.Is(column)));

    /// <summary>The words after each "DATA <paramref name="name"/>".</summary>
    public static IEnumerable<(TextLine Line, string[] Words)> Data(TextFile file, string name) =>
        file
            .Lines.Where(line => line.Begins("DATA") && line.Words().ElementAtOrDefault(1).Is(name))
            .Select(line => (line, line.Words().Skip(2).ToArray()));

    public static IEnumerable<(TextLine Line, ColumnHeader Header, string[] Cells)> Rows(TextFile file)
    {
        ColumnHeader? header = null;
        var otherSection = false;
        foreach (var line in file.Lines.Where(line => !Keywords.Any(line.Begins)))
        {
            var words = line.Words();
            if (IsHeader(line))
            {
                (header, otherSection) = (new ColumnHeader(words.Skip(1)), false);
            }
            else if (header is not null && !otherSection && words is [var title] && char.IsLetter(title[0]))
            {
                line.Warn($"the section {TextLine.Quote(title)} is no part of the table and is left out.");
                otherSection = true;
            }
            else if (header is not null && !otherSection)
            {
                yield return words.Length == header.Names.Count
                    ? (line, header, words)
                    : throw line.Fail(
                        Text.Invariant(
                            $"the row has {words.Length} values, but VARS names {header.Names.Count} columns."
                        )
                    );
            }
        }
    }

    private static bool IsHeader(TextLine line) =>
        line.Begins("VAR") && line.Words()[0].ToUpperInvariant() is "VARS" or "VARIABLES";
}

using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>A row of an NMRPipe table, with its cells by column.</summary>
internal readonly record struct PipeRow(TextLine Line, ColumnHeader Header, string[] Cells)
{
    /// <summary>Null for a column that the table lacks.</summary>
    public string? this[string column] => Header.Cell(Cells, column);

    public string Required(string column) => this[column] ?? throw Line.Fail($"the table has no column {column}.");
}

/// <summary>NMRPipe's table layout, which TALOS and SPARTA+ share: a VARS line names the columns.</summary>
internal static class PipeTable
{
    private const int LinesToRecognise = 2000;

    private static readonly string[] Keywords = ["REMARK", "DATA", "FORMAT", "NULLVALUE", "NULLSTRING", "#"];

    public static bool HasColumn(TextFile file, string column)
    {
        var headers = file.Lines.Take(LinesToRecognise).Where(IsHeader);
        return headers.Any(header => header.Words().Any(word => word.Is(column)));
    }

    /// <summary>The words after each "DATA <paramref name="name"/>".</summary>
    public static IEnumerable<(TextLine Line, string[] Words)> Data(TextFile file, string name)
    {
        foreach (var line in file.Lines.Where(line => line.Begins("DATA")))
        {
            var words = line.Words();
            if (words.Length > 1 && words[1].Is(name))
            {
                yield return (line, words.Skip(2).ToArray());
            }
        }
    }

    /// <summary>A table runs from a VARS line to the next, or to a lone word that opens another section.</summary>
    public static IEnumerable<PipeRow> Rows(TextFile file)
    {
        ColumnHeader? header = null;
        foreach (var line in file.Lines.Where(line => !Keywords.Any(line.Begins)))
        {
            var words = line.Words();
            if (IsHeader(line))
            {
                header = new ColumnHeader(words.Skip(1));
                continue;
            }

            if (header is null)
            {
                continue;
            }

            if (words is [var title] && char.IsLetter(title[0]))
            {
                line.Warn($"the section {TextLine.Quote(title)} is no part of the table and is left out.");
                header = null;
                continue;
            }

            var columns = header.Names.Count;
            if (words.Length != columns)
            {
                throw line.Fail(
                    Text.Invariant($"the row has {words.Length} values, but VARS names {columns} columns.")
                );
            }

            yield return new PipeRow(line, header, words);
        }
    }

    private static bool IsHeader(TextLine line) =>
        line.Begins("VAR") && line.Words()[0].ToUpperInvariant() is "VARS" or "VARIABLES";
}

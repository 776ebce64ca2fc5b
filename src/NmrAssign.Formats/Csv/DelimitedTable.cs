using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Csv;

/// <summary>A row of a delimited table, with its cells by column.</summary>
internal sealed record DelimitedRow(TextLine Line, ColumnHeader Columns, string[] Cells)
{
    /// <summary>Null for an empty cell or a column that the table lacks.</summary>
    public string? this[string column] =>
        Columns.Cell(Cells, column) is { Length: > 0 } cell ? CsvText.Unguard(cell) : null;

    /// <summary>Also null for the words that programs write for a missing value.</summary>
    public string? Value(string column) => this[column] is { } cell && !CsvText.MeansMissing(cell) ? cell : null;
}

/// <summary>Reads comma-, tab- or semicolon-separated text. The header is the first line that names the required columns.</summary>
internal sealed class DelimitedTable
{
    private const int MostTitleLines = 100;
    private const int MostLinesInHeader = 30;

    private static readonly string[] Delimiters = ["\t", ";", ",", "|"];

    private readonly string[] headings;

    private DelimitedTable(TextLine header, string delimiter, string[] headings, ColumnHeader columns) =>
        (Header, Delimiter, this.headings, Columns) = (header, delimiter, headings, columns);

    public TextLine Header { get; }

    public string Delimiter { get; }

    /// <summary>What each heading means; empty for one that is passed over.</summary>
    public ColumnHeader Columns { get; }

    public IEnumerable<string> PassedOver =>
        headings.Where((heading, index) => heading.Length > 0 && Columns.Names[index].Length == 0);

    /// <param name="columnOf">Gives the column that a heading means, or null for one to pass over.</param>
    public static DelimitedTable? Find(TextFile file, Func<string, string?> columnOf, Func<ColumnHeader, bool> suffices)
    {
        foreach (var (line, index) in file.Lines.Take(MostTitleLines).Select((line, index) => (line, index)))
        {
            foreach (var delimiter in Delimiters.Where(line.Content.Contains))
            {
                // A quoted heading may run over several lines.
                var lines = file
                    .Lines.Skip(index)
                    .Take(line.Content.Contains('"') ? MostLinesInHeader : 1)
                    .Select(part => part.Content);
                using var parser = Parser(string.Join("\n", lines), delimiter);
                string[] headings = parser.Read() ? [.. parser.Record!.Select(cell => cell.Trim())] : [];
                var columns = new ColumnHeader(headings.Select(heading => columnOf(heading) ?? ""));
                if (suffices(columns))
                {
                    return new DelimitedTable(line, delimiter, headings, columns);
                }
            }
        }

        return null;
    }

    /// <param name="spareCells">Whether cells beyond the header are only warned of.</param>
    public IEnumerable<DelimitedRow> Rows(bool spareCells = false)
    {
        if (
            Columns
                .Names.Where(name => name.Length > 0)
                .GroupBy(name => name)
                .FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw Header.Fail(
                $"the columns {string.Join(" and ", headings.Where((_, index) => Columns.Names[index] == twice.Key))} both mean {twice.Key}."
            );
        }

        var (file, offset, count) = (Header.File, 0, 0);
        for (var number = 1; number < Header.Number; number++)
        {
            offset = file.Content.IndexOf('\n', offset) + 1;
        }

        using var parser = Parser(file.Content.Substring(offset), Delimiter);
        parser.Read();
        for (var start = parser.RawRow; parser.Read(); start = parser.RawRow)
        {
            var cells = Array.ConvertAll(parser.Record!, cell => cell.Trim());
            var line = new TextLine(file, Header.Number + start, parser.RawRecord);

            // An open quotation mark swallows the following lines into one cell.
            if (
                line.Content.Contains('"')
                && line.Content.Count(letter => letter == '"') % 2 == 1
                && line.Content.TrimEnd().Contains('\n')
            )
            {
                throw line.Fail("a quotation mark is opened and never closed.");
            }

            if (cells.All(cell => cell.Length == 0) || IsComment(cells) || cells.SequenceEqual(headings))
            {
                continue;
            }

            if (cells.Skip(headings.Length).Any(cell => cell.Length > 0))
            {
                var cause = Text.Invariant($"the row has {cells.Length} cells, but the header has {headings.Length}.");
                line.Warn(
                    spareCells
                        ? cause + " The last are passed over."
                        : throw line.Fail(cause + " Is there a decimal comma outside quotes?")
                );
            }

            count++;
            yield return new DelimitedRow(line, Columns, cells);
        }

        if (count == 0)
        {
            throw file.Fail("the table has no rows.");
        }
    }

    /// <summary>CcpNmr's unassigned chains are named like #12.</summary>
    private static bool IsComment(string[] cells) =>
        cells[0].Begins("#") && !(cells.Length > 1 && TextLine.ParseInteger(cells[0].Substring(1)) is not null);

    private static CsvParser Parser(string text, string delimiter) =>
        new(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter,
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],
            }
        );
}

using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Csv;

/// <summary>A row of a delimited table, with its cells by column.</summary>
internal sealed record DelimitedRow(TextLine Line, ColumnHeader Columns, string[] Cells)
{
    /// <summary>Null for an empty cell or a column that the table lacks.</summary>
    public string? this[string column] => At(Columns[column]);

    /// <summary>Null for an empty cell or a place that the row lacks.</summary>
    public string? At(int place) =>
        place >= 0 && place < Cells.Length && Cells[place].Length > 0 ? CsvText.Unguard(Cells[place]) : null;

    /// <summary>Also null for the words that programs write for a missing value.</summary>
    public string? Value(string column) => this[column] is { } cell && !CsvText.MeansMissing(cell) ? cell : null;
}

/// <summary>
/// Reads comma-, tab- or semicolon-separated text. The header is the first line that names the required columns.
/// A heading is what the file writes above a column, and a column's name is what a reader takes that to mean.
/// </summary>
internal sealed class DelimitedTable
{
    /// <summary>The name of a column whose heading means nothing to the reader.</summary>
    public const string UnknownColumn = "";

    private const int MostTitleLines = 100;
    private const int MostLinesInHeader = 30;

    private static readonly string[] Delimiters = ["\t", ";", ",", "|"];

    private readonly string[] headings;

    private DelimitedTable(TextLine header, string delimiter, string[] headings, ColumnHeader columns)
    {
        Header = header;
        Delimiter = delimiter;
        this.headings = headings;
        Columns = columns;
    }

    public TextLine Header { get; }

    public string Delimiter { get; }

    public ColumnHeader Columns { get; }

    public IReadOnlyList<string> Headings => headings;

    public IEnumerable<string> UnknownHeadings => HeadingsOf(UnknownColumn).Where(heading => heading.Length > 0);

    /// <summary>Null where no line is a header that suffices.</summary>
    /// <param name="columnOf">Gives the column that a heading means, or null for one to pass over.</param>
    public static DelimitedTable? Find(TextFile file, Func<string, string?> columnOf, Func<ColumnHeader, bool> suffices)
    {
        for (var index = 0; index < Math.Min(file.Lines.Count, MostTitleLines); index++)
        {
            var line = file.Lines[index];
            foreach (var delimiter in Delimiters.Where(line.Content.Contains))
            {
                var headings = ReadHeadings(file, index, delimiter);
                var columns = new ColumnHeader(headings.Select(heading => columnOf(heading) ?? UnknownColumn));
                if (suffices(columns))
                {
                    return new DelimitedTable(line, delimiter, headings, columns);
                }
            }
        }

        return null;
    }

    /// <summary>The rows below the header, without blank ones, comments and repeated headers.</summary>
    /// <param name="allowSpareCells">Whether cells beyond the header are only warned of.</param>
    public IEnumerable<DelimitedRow> Rows(bool allowSpareCells = false)
    {
        CheckColumnsDiffer();
        return RowsByPlace(allowSpareCells);
    }

    /// <summary>The same for a reader that takes cells by their place, so that columns may share a name.</summary>
    public IEnumerable<DelimitedRow> RowsByPlace(bool allowSpareCells = false)
    {
        var hasRows = false;
        var commentedRows = new List<int>();
        foreach (var (line, cells) in Records())
        {
            CheckQuotesClose(line);
            if (cells.All(cell => cell.Length == 0) || cells.SequenceEqual(headings))
            {
                continue;
            }

            if (!IsComment(cells))
            {
                CheckWidth(line, cells, allowSpareCells);
                hasRows = true;
                yield return new DelimitedRow(line, Columns, cells);
            }
            else if (cells.Length == headings.Length && cells.Skip(1).Any(TextLine.IsDecimal))
            {
                // The # may as well be the start of a label.
                commentedRows.Add(line.Number);
            }
        }

        Header.File.WarnLeftOut(commentedRows, "start with # like comments");
        if (!hasRows)
        {
            throw Header.File.Fail("the table has no rows.");
        }
    }

    private static string[] ReadHeadings(TextFile file, int lineIndex, string delimiter)
    {
        // A quoted heading may run over several lines.
        var lineCount = file.Lines[lineIndex].Content.Contains('"') ? MostLinesInHeader : 1;
        var lines = file.Lines.Skip(lineIndex).Take(lineCount).Select(line => line.Content);
        using var parser = NewParser(string.Join("\n", lines), delimiter);
        return parser.Read() ? TrimmedCells(parser) : [];
    }

    private IEnumerable<(TextLine Line, string[] Cells)> Records()
    {
        using var parser = NewParser(TextFromHeaderOn(), Delimiter);
        parser.Read();
        var linesRead = parser.RawRow;
        while (parser.Read())
        {
            var line = new TextLine(Header.File, Header.Number + linesRead, parser.RawRecord);
            yield return (line, TrimmedCells(parser));
            linesRead = parser.RawRow;
        }
    }

    private string TextFromHeaderOn()
    {
        var content = Header.File.Content;
        var start = 0;
        for (var number = 1; number < Header.Number; number++)
        {
            start = content.IndexOf('\n', start) + 1;
        }

        return content.Substring(start);
    }

    private IEnumerable<string> HeadingsOf(string column) =>
        headings.Where((_, index) => Columns.Names[index] == column);

    private void CheckColumnsDiffer()
    {
        var byName = Columns.Names.Where(name => name != UnknownColumn).GroupBy(name => name);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { Key: var repeated })
        {
            throw Header.Fail($"the columns {string.Join(" and ", HeadingsOf(repeated))} both mean {repeated}.");
        }
    }

    /// <summary>An open quotation mark swallows the following lines into one cell.</summary>
    private static void CheckQuotesClose(TextLine record)
    {
        var text = record.Content;
        var hasOpenQuote = text.Contains('"') && text.Count(letter => letter == '"') % 2 == 1;
        if (hasOpenQuote && text.TrimEnd().Contains('\n'))
        {
            throw record.Fail("a quotation mark is opened and never closed.");
        }
    }

    private void CheckWidth(TextLine line, string[] cells, bool allowSpareCells)
    {
        if (cells.Skip(headings.Length).All(cell => cell.Length == 0))
        {
            return;
        }

        var cause = Text.Invariant($"the row has {cells.Length} cells, but the header has {headings.Length}.");
        if (!allowSpareCells)
        {
            throw line.Fail($"{cause} Is there a decimal comma outside quotes?");
        }

        line.Warn($"{cause} The last are passed over.");
    }

    private static bool IsComment(string[] cells)
    {
        if (!cells[0].Begins("#") || TextLine.IsSpreadsheetError(cells[0]))
        {
            return false;
        }

        // CcpNmr's unassigned chains are named like #12.
        var isChainName = cells.Length > 1 && TextLine.IsInteger(cells[0].Substring(1));
        return !isChainName;
    }

    private static string[] TrimmedCells(CsvParser parser) => Array.ConvertAll(parser.Record!, cell => cell.Trim());

    private static CsvParser NewParser(string text, string delimiter)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        return new CsvParser(new StringReader(text), configuration);
    }
}

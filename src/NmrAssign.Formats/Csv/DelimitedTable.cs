using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Csv;

/// <summary>A row of a delimited table, with its cells by column.</summary>
internal sealed record DelimitedRow(TextLine Line, IReadOnlyDictionary<string, string> Cells)
{
    /// <summary>Null for an empty cell or a column that the table lacks.</summary>
    public string? this[string column] => Cells.TryGetValue(column, out var cell) && cell.Length > 0 ? cell : null;
}

/// <summary>Reads comma-, tab- or semicolon-separated text. The header is the first line that names the required columns.</summary>
internal static class DelimitedTable
{
    private static readonly string[] Delimiters = ["\t", ";", ",", "|"];

    /// <param name="columnOf">Gives the column that a heading means, or null for one to pass over.</param>
    public static List<DelimitedRow> Read(TextFile file, Func<string, string?> columnOf, params string[] required)
    {
        foreach (var line in file.Lines.Take(100))
        {
            foreach (var delimiter in Delimiters.Where(line.Content.Contains))
            {
                var headings = line.Content.Split(delimiter[0]).Select(cell => columnOf(cell.Trim().Trim('"'))).ToList();
                if (required.All(headings.Contains))
                {
                    return ReadRows(file, line, delimiter, columnOf);
                }
            }
        }

        throw file.Fail($"no header with the columns {string.Join(", ", required)} was found. They must be separated by commas, tabs or semicolons.");
    }

    private static List<DelimitedRow> ReadRows(TextFile file, TextLine header, string delimiter, Func<string, string?> columnOf)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(string.Join("\n", file.Content.Split('\n').Skip(header.Number - 1))), configuration);
        parser.Read();
        string[] headings = [.. parser.Record!.Select(cell => cell.Trim())];
        var columns = headings.Select((heading, index) => (Name: columnOf(heading), Index: index)).Where(column => column.Name is not null).ToList();
        if (columns.GroupBy(column => column.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw header.Fail($"the columns {string.Join(" and ", twice.Select(column => headings[column.Index]))} both mean {twice.Key}.");
        }

        var rows = new List<DelimitedRow>();
        for (var start = parser.RawRow; parser.Read(); start = parser.RawRow)
        {
            string[] cells = [.. parser.Record!.Select(cell => cell.Trim())];
            if (cells.All(cell => cell.Length == 0) || cells[0].Begins("#") || cells.SequenceEqual(headings))
            {
                continue;
            }

            // An open quotation mark swallows the following lines into one cell.
            var line = new TextLine(file, header.Number + start, parser.RawRecord);
            if (parser.RawRecord.Count(letter => letter == '"') % 2 == 1 && parser.RawRecord.TrimEnd().Contains('\n'))
            {
                throw line.Fail("a quotation mark is opened and never closed.");
            }

            if (cells.Skip(headings.Length).Any(cell => cell.Length > 0))
            {
                throw line.Fail(
                    Text.Invariant($"the row has {cells.Length} cells, but the header has {headings.Length}. Is there a decimal comma outside quotes?"));
            }

            rows.Add(new DelimitedRow(line, columns.ToDictionary(column => column.Name!, column => cells.ElementAtOrDefault(column.Index) ?? "")));
        }

        return rows.Count > 0 ? rows : throw file.Fail("the table has no rows.");
    }
}

using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace NmrAssign.Formats.Csv;

/// <summary>Cells as spreadsheets take them.</summary>
internal static class CsvText
{
    private const char GuardMark = '\'';

    /// <summary>What starts a formula, a comment or the guard itself.</summary>
    private const string GuardedStarts = "=+-@\t\r#'";

    /// <summary>A spreadsheet may split on these too, which would start a new cell within the text.</summary>
    private static readonly char[] OtherSeparators = [';', '\t', '\r'];

    private static readonly HashSet<string> MissingMarks = new(
        ["-", "", "--", "NA", "N/A", "NaN", "None", "****"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool MeansMissing(string cell) => MissingMarks.Contains(cell);

    /// <summary>Against CSV injection: an apostrophe makes a spreadsheet show text that it would run.</summary>
    public static string? Guard(string? text) =>
        text is { Length: > 0 } && GuardedStarts.Contains(text[0]) ? GuardMark + text : text;

    public static string Unguard(string cell) =>
        cell.Length > 1 && cell[0] == GuardMark && GuardedStarts.Contains(cell[1]) ? cell.Substring(1) : cell;

    public static string Write(IEnumerable<string?[]> rows)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = NeedsQuotes,
        };
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, configuration);
        foreach (var row in rows)
        {
            Array.ForEach(row, csv.WriteField);
            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    private static bool NeedsQuotes(ShouldQuoteArgs cell) =>
        cell.Field?.IndexOfAny(OtherSeparators) >= 0 || ConfigurationFunctions.ShouldQuote(cell);
}

using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace NmrAssign.Formats.Csv;

/// <summary>Cells as spreadsheets take them.</summary>
internal static class CsvText
{
    /// <summary>What starts a formula, a comment or the guard itself.</summary>
    private const string Guarded = "=+-@\t\r#'";

    private static readonly HashSet<string> Missing = new(
        ["-", "", "--", "NA", "N/A", "NaN", "None", "****"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool MeansMissing(string cell) => Missing.Contains(cell);

    /// <summary>A leading apostrophe makes a spreadsheet show text that it would otherwise run.</summary>
    public static string? Guard(string? text) =>
        text is { Length: > 0 } && Guarded.Contains(text[0]) ? "'" + text : text;

    public static string Unguard(string cell) =>
        cell.Length > 1 && cell[0] == '\'' && Guarded.Contains(cell[1]) ? cell.Substring(1) : cell;

    public static string Write(IEnumerable<string?[]> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                NewLine = "\n",

                // A spreadsheet may split on semicolons or tabs, which would start a new cell within the text.
                ShouldQuote = cell =>
                    cell.Field?.IndexOfAny([';', '\t', '\r']) >= 0 || ConfigurationFunctions.ShouldQuote(cell),
            }
        );
        foreach (var row in rows)
        {
            Array.ForEach(row, csv.WriteField);
            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace NmrAssign.Formats.Files;

/// <summary>A line of a file, which knows where it is.</summary>
/// <param name="Number">From 1, with blank lines counted.</param>
internal sealed record TextLine(TextFile File, int Number, string Content)
{
    private const int LongestQuotation = 40;
    private const char TypographicMinus = '\u2212';

    private static readonly Regex SpreadsheetError = new(
        @"^#(?:N/[AD]|NV|(?:DIV/0|VALUE|WERT|REF|BEZUG|NUM|ZAHL|NULL)!|NAME\?)$"
    );

    public bool IsComment => Begins("#") && Words().Length == 0;

    /// <summary>Whether the line starts with this, apart from case and indentation.</summary>
    public bool Begins(string prefix)
    {
        var start = 0;
        while (start < Content.Length && char.IsWhiteSpace(Content[start]))
        {
            start++;
        }

        return string.Compare(Content, start, prefix, 0, prefix.Length, StringComparison.OrdinalIgnoreCase) == 0;
    }

    /// <summary>The words before any trailing comment.</summary>
    public string[] Words()
    {
        var words = Content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Content.Contains('#') ? [.. words.TakeWhile(word => word[0] != '#' || IsSpreadsheetError(word))] : words;
    }

    /// <summary>What a spreadsheet writes for a formula that fails, such as #N/A. It starts no comment.</summary>
    public static bool IsSpreadsheetError(string word) => word.Begins("#") && SpreadsheetError.IsMatch(word);

    /// <summary>A finite number, with a decimal point or comma; null for anything else.</summary>
    public static double? ParseNumber(string? word)
    {
        var plain = word?.Replace(',', '.').Replace(TypographicMinus, '-');
        var parsed = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return parsed && !double.IsNaN(value) && !double.IsInfinity(value) ? value : null;
    }

    /// <summary>A whole number; null for anything else.</summary>
    public static int? ParseInteger(string? word)
    {
        var plain = word?.Replace(TypographicMinus, '-');
        var parsed = int.TryParse(plain, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value);
        return parsed ? value : null;
    }

    public static bool IsNumber(string? word) => ParseNumber(word) is not null;

    public static bool IsInteger(string? word) => ParseInteger(word) is not null;

    /// <summary>A number that is not written as a whole one, as a shift is and an index is not.</summary>
    public static bool IsDecimal(string word) => IsNumber(word) && !IsInteger(word);

    /// <summary>Keeps a user's text from breaking the line that it is written on.</summary>
    public static string OneLine(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    /// <summary>A user's text for a message, in quotation marks and cut short.</summary>
    public static string Quote(string text) =>
        text.Length > LongestQuotation ? $"'{text.Substring(0, LongestQuotation)}...'" : $"'{text}'";

    /// <param name="meaning">What the error calls the number, such as "the height".</param>
    public double NumberFrom(string word, string meaning) =>
        ParseNumber(word) ?? throw Fail($"{Quote(word)} is not a number, but {meaning} must be.");

    /// <summary>Null where there is no word.</summary>
    public double? OptionalNumberFrom(string? word, string meaning) => word is null ? null : NumberFrom(word, meaning);

    /// <param name="meaning">What the error calls the number, such as "a peak number".</param>
    public int IntegerFrom(string word, string meaning) =>
        ParseInteger(word) ?? throw Fail($"{Quote(word)} is not {meaning}.");

    public NmrDataException Fail(string cause) => File.Fail(cause, Number);

    public void Warn(string cause) => File.Warn(cause, Number);

    public void WarnOnce(string cause) => File.WarnOnce(cause, Number);
}

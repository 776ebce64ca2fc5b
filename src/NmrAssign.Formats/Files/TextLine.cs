using System.Globalization;

namespace NmrAssign.Formats.Files;

/// <summary>A line of a file, which knows where it is.</summary>
internal sealed record TextLine(TextFile File, int Number, string Content)
{
    private const int LongestQuotation = 40;

    public bool IsComment => Begins("#");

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
        return Content.Contains('#') ? [.. words.TakeWhile(word => word[0] != '#')] : words;
    }

    /// <summary>A finite number, with a decimal point or comma; null for anything else.</summary>
    public static double? ParseNumber(string word) =>
        double.TryParse(
            word.Replace(',', '.').Replace('\u2212', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        )
        && !double.IsNaN(value)
        && !double.IsInfinity(value)
            ? value
            : null;

    public static int? ParseInteger(string word) =>
        int.TryParse(
            word.Replace('\u2212', '-'),
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var value
        )
            ? value
            : null;

    /// <summary>Keeps a user's text from breaking the line that it is written on.</summary>
    public static string OneLine(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    public static string Quote(string text) =>
        $"'{(text.Length > LongestQuotation ? text.Substring(0, LongestQuotation) + "..." : text)}'";

    public double NumberFrom(string word, string meaning) =>
        ParseNumber(word) ?? throw Fail($"{Quote(word)} is not a number, but {meaning} must be.");

    public int IntegerFrom(string word, string meaning) =>
        ParseInteger(word) ?? throw Fail($"{Quote(word)} is not {meaning}.");

    public NmrDataException Fail(string cause) => File.Fail(cause, Number);

    public void Warn(string cause) => File.Warn(cause, Number);
}

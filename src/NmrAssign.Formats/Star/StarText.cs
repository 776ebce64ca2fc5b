using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>Writes STAR syntax. Text is quoted wherever it could be taken for anything else, and null is a dot.</summary>
internal sealed class StarText(string name)
{
    private static readonly Regex NeedsQuotes = new(
        @"^$|^[.?]$|^[_#$'"";\[\]]|\s|^(data|save|loop|stop|global)_",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly StringBuilder text = new($"data_{Code(name)}\n");
    private bool inFrame;

    /// <summary>A name that can follow data_ or save_.</summary>
    public static string Code(string name) =>
        name.Length == 0 ? "unnamed" : Regex.Replace(name, "[^A-Za-z0-9_()+-]", "_");

    public static string? Decimals(double? value) => value?.ToString("F3", CultureInfo.InvariantCulture);

    public void Frame(string code, string category, params (string Tag, object? Value)[] tags)
    {
        text.Append(inFrame ? "save_\n" : "").Append("\nsave_").Append(code).Append('\n');
        inFrame = true;
        foreach (var (tag, value) in tags)
        {
            text.Append($"   _{category}.{tag} ".PadRight(category.Length + 36)).Append(Cell(value)).Append('\n');
        }
    }

    /// <param name="tags">Separated by spaces.</param>
    public void Loop(string category, string tags, IEnumerable<object?[]> rows)
    {
        text.Append("\n   loop_\n")
            .Append(string.Concat(tags.Split(' ').Select(tag => $"      _{category}.{tag}\n")))
            .Append('\n');
        foreach (var row in rows)
        {
            text.Append("      ").Append(string.Join("  ", row.Select(Cell))).Append('\n');
        }

        text.Append("   stop_\n");
    }

    public override string ToString() => text + (inFrame ? "save_\n" : "");

    private static string Cell(object? value) =>
        value switch
        {
            null => ".",
            FrameReference frame => "$" + frame.Code,
            string words => Quote(TextLine.OneLine(words)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    private static string Quote(string words) =>
        !NeedsQuotes.IsMatch(words) ? words
        : !words.Contains('\'') ? $"'{words}'"
        : !words.Contains('"') ? $"\"{words}\""
        : $"\n;\n {words}\n;\n";

    internal sealed record FrameReference(string Code);
}

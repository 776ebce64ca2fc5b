using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>Writes STAR syntax. Text is quoted where it could be taken for anything else; null is a dot.</summary>
internal sealed class StarText(string name)
{
    /// <summary>The width, beyond the category's name, at which a frame's values line up.</summary>
    private const int TagWidth = 36;

    /// <summary>Empty text, the marks for null, a special first character, white space, or a reserved word.</summary>
    private static readonly Regex NeedsQuotes = new(
        @"^$|^[.?]$|^[_#$'"";\[\]]|\s|^(data|save|loop|stop|global)_",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly StringBuilder text = new($"data_{Code(name)}\n");
    private bool inFrame;

    private string EndOfFrame => inFrame ? "save_\n" : "";

    /// <summary>A name that can follow data_ or save_.</summary>
    public static string Code(string name) =>
        name.Length == 0 ? "unnamed" : Regex.Replace(name, "[^A-Za-z0-9_()+-]", "_");

    public static string? Decimals(double? value) => value?.ToString("F3", CultureInfo.InvariantCulture);

    /// <summary>Starts a save frame, which holds all loops up to the next frame.</summary>
    public void Frame(string code, string category, params (string Tag, object? Value)[] tags)
    {
        text.Append(EndOfFrame);
        text.Append("\nsave_").Append(code).Append('\n');
        inFrame = true;
        foreach (var (tag, value) in tags)
        {
            var fullTag = $"   _{category}.{tag} ".PadRight(category.Length + TagWidth);
            text.Append(fullTag).Append(Cell(value)).Append('\n');
        }
    }

    /// <param name="tags">Separated by spaces.</param>
    public void Loop(string category, string tags, IEnumerable<object?[]> rows)
    {
        const string Indent = "      ";
        text.Append("\n   loop_\n");
        foreach (var tag in tags.Split(' '))
        {
            text.Append(Text.Invariant($"{Indent}_{category}.{tag}\n"));
        }

        text.Append('\n');
        foreach (var row in rows)
        {
            var cells = string.Join("  ", row.Select(Cell));
            text.Append(Indent).Append(cells).Append('\n');
        }

        text.Append("   stop_\n");
    }

    public override string ToString() => text + EndOfFrame;

    private static string Cell(object? value) =>
        value switch
        {
            null => ".",
            FrameReference frame => "$" + frame.Code,
            string words => Quote(TextLine.OneLine(words)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    private static string Quote(string words)
    {
        if (!NeedsQuotes.IsMatch(words))
        {
            return words;
        }

        if (!words.Contains('\''))
        {
            return $"'{words}'";
        }

        if (!words.Contains('"'))
        {
            return $"\"{words}\"";
        }

        // STAR has no escapes, so text with both kinds of quote goes between lines of one semicolon.
        return $"\n;\n {words}\n;\n";
    }

    /// <summary>A value that points at another save frame.</summary>
    internal sealed record FrameReference(string Code);
}

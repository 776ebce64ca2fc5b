using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>Writes STAR syntax. Text becomes ASCII, quoted where it could be anything else; null is a dot.</summary>
internal sealed class StarText(string name)
{
    /// <summary>The width, beyond the category's name, at which a frame's values line up.</summary>
    private const int TagWidth = 36;

    /// <summary>With its category and a serial number, a code stays within CIF's 75 characters.</summary>
    private const int LongestCode = 50;

    /// <summary>The VARCHAR length of names in the NMR-STAR dictionary.</summary>
    private const int LongestName = 127;

    /// <summary>Empty text, the marks for null, a special first character, white space, or a reserved word.</summary>
    private static readonly Regex NeedsQuotes = new(
        @"^$|^[.?]$|^[_#$'"";\[\]]|\s|^(data|save|loop|stop|global)_",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly StringBuilder text = new($"data_{Code(name)}\n");
    private bool inFrame;

    private string EndOfFrame => inFrame ? "save_\n" : "";

    /// <summary>A name that can follow data_ or save_.</summary>
    public static string Code(string name)
    {
        var code = Regex.Replace(Cut(OutputAscii.Of(name), LongestCode), "[^A-Za-z0-9_()+-]", "_");
        return code.Length == 0 ? "unnamed" : code;
    }

    /// <summary>
    /// A user's text as the dictionaries want a name: short, and on one line, which allows only one kind of quote.
    /// </summary>
    public static string Name(string words) =>
        Cut(OutputAscii.Of(words).Replace('"', '\'').Trim(), LongestName).TrimEnd();

    public static string? Decimals(double? value) => value is { } number ? PortableNumbers.Rounded(number, "F3") : null;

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

    private static string Cut(string words, int length) => words.Substring(0, Math.Min(length, words.Length));

    private static string Cell(object? value) =>
        value switch
        {
            null => ".",
            FrameReference frame => "$" + frame.Code,
            string words => Quote(OutputAscii.Of(words)),
            _ => Text.Invariant($"{value}"),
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

using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>The depositor's own peak file, which a BMRB entry may hold as the text of a spectrum's frame.</summary>
internal static class EmbeddedText
{
    private const string Tag = "Text_data";

    /// <summary>Null where the frame has none.</summary>
    public static TextFile? In(StarFrame frame)
    {
        // A single character is a null mark between semicolons.
        if (!frame.TextFields.TryGetValue(Tag, out var field) || frame[Tag] is not { Length: > 1 })
        {
            return null;
        }

        var lines = Unquoted(field.FindAll(HasText)).FindAll(HasText);
        return lines.Count > 0 ? frame.Line.File.Part(lines) : null;
    }

    /// <summary>Other formats have loops too, so only a frame or a loop that we know marks a STAR file.</summary>
    public static bool IsStar(TextFile text) =>
        KnownFormats.Of(text) == KnownFormats.Star && text.Lines.Any(line => line.Begins("save_") || HasPeakTag(line));

    private static bool HasPeakTag(TextLine line) =>
        line.Words().Any(word => word.Begins("_Peak_") || word.Begins("_nef_peak."));

    private static bool HasText(TextLine line) => !string.IsNullOrWhiteSpace(line.Content);

    /// <summary>Each line may be indented or start with ">>", lest a semicolon in it end the text.</summary>
    private static List<TextLine> Unquoted(List<TextLine> lines)
    {
        var unmarked = lines.All(line => line.Begins(">")) ? lines.ConvertAll(WithoutMarks) : lines;
        var indentation = unmarked.Where(HasText).Select(Indentation).DefaultIfEmpty().Min();
        return [.. unmarked.Where(HasText).Select(line => line with { Content = line.Content.Substring(indentation) })];
    }

    private static TextLine WithoutMarks(TextLine line) =>
        line with
        {
            Content = line.Content.TrimStart().TrimStart('>'),
        };

    private static int Indentation(TextLine line) => line.Content.TakeWhile(letter => letter == ' ').Count();
}

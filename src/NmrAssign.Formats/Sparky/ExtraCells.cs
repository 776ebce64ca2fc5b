using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;

namespace NmrAssign.Formats.Sparky;

/// <summary>Finds the cells after a row's positions, where some may be blank and a note may have many words.</summary>
/// <param name="isGuessed">Whether the headings are inferred from the rows, and so stand nowhere.</param>
internal sealed class ExtraCells(Heading lastAxis, List<Heading> headings, bool isGuessed)
{
    /// <summary>In characters: how far a right-aligned cell may end from its heading.</summary>
    private const int Slack = 3;

    /// <summary>One of these follows a volume, without a heading of its own.</summary>
    private static readonly string[] IntegrationMethods = ["ga", "lo", "bx", "el", "ma", "--"];

    /// <summary>A number, even a mistyped one, rather than a word of a note.</summary>
    private static readonly Regex Figure = new(@"^[-+\u2212]?\d[\d.,']*(?:[A-Za-z][\d.,]*)?(?<=\d)$");

    /// <summary>How many columns come before any note.</summary>
    private readonly int beforeNote = headings.TakeWhile(heading => !PeakHeadings.IsNote(heading.Name)).Count();

    private int Tolerance => lastAxis.Tabs > 0 ? 0 : Slack;

    public static bool IsMethod(string word) => IntegrationMethods.Contains(word);

    public static bool IsValue(string word) =>
        TextLine.IsNumber(word) || PeakRows.MeansMissing(word) || Figure.IsMatch(word);

    /// <summary>The word at a place, counted from the left.</summary>
    public static string? Word(string[] words, int firstExtra, int place) =>
        words.Skip(firstExtra).Where(word => !IsMethod(word)).ElementAtOrDefault(place);

    /// <summary>The number in a column; null for a blank.</summary>
    /// <param name="firstExtra">The index of the first word after the positions.</param>
    public string? Cell(TextLine line, string[] words, int firstExtra, int place)
    {
        // Most lists have just a height after the positions, which needs no search.
        if (headings.Count == 1 && words.Length == firstExtra + 1 && !isGuessed && !IsMethod(words[firstExtra]))
        {
            return words[firstExtra];
        }

        if (isGuessed)
        {
            return Word(words, firstExtra, place) is { } word && IsValue(word) ? word : null;
        }

        var cells = words.Skip(firstExtra).Where(word => !IsMethod(word)).ToList();
        return Counted(cells, place) ?? Aligned(line, words, firstExtra, place);
    }

    public void WarnOfSurplus(TextLine line, string[] words, int firstExtra)
    {
        var firstSurplus = firstExtra + headings.Count;
        if (words.Length <= firstSurplus || beforeNote < headings.Count)
        {
            return;
        }

        if (TextLine.IsNumber(Word(words, firstExtra, headings.Count)))
        {
            line.WarnOnce("this row has more numbers than the list has columns, and the last are passed over.");
        }
    }

    /// <summary>Counts from the left or, behind a note, from the right. Null where a cell may be blank.</summary>
    private string? Counted(List<string> texts, int place)
    {
        if (place < beforeNote)
        {
            var filled = beforeNote == headings.Count ? texts.Count : texts.TakeWhile(IsValue).Count();
            var isInPlace = filled >= beforeNote && (headings.Count == 1 || IsValue(texts[place]));
            return isInPlace ? texts[place] : null;
        }

        var fromRight = Enumerable.Reverse(texts).TakeWhile(IsValue).ToList();
        var behindNote = headings.Count - beforeNote - 1;
        return fromRight.Count >= behindNote ? fromRight[headings.Count - 1 - place] : null;
    }

    /// <summary>
    /// Sparky leaves a cell blank, such as the volume of a peak that was not integrated. Its columns are right-aligned,
    /// so a number belongs to the heading that ends nearest to where it does, or that follows as many tabs.
    /// </summary>
    private string? Aligned(TextLine line, string[] words, int firstExtra, int place)
    {
        var located = Heading.Locate(line, words);
        var cells = located.Skip(firstExtra).Where(cell => !IsMethod(cell.Name)).ToList();
        if (Distance(located[firstExtra - 1], lastAxis) > Tolerance)
        {
            return FromTheLeft(line, cells, place);
        }

        var below = cells.FindAll(cell => IsValue(cell.Name) && IsNearest(cell, headings[place]));
        return below.Count <= 1
            ? below.FirstOrDefault()?.Name
            : throw line.Fail(
                "the row has fewer values than the header has columns, and it is unclear which one is the height."
            );
    }

    private static string? FromTheLeft(TextLine line, List<Heading> cells, int place)
    {
        if (cells.Exists(cell => TextLine.IsNumber(cell.Name)))
        {
            line.WarnOnce(
                "this row has fewer values than the header has columns, and is not aligned with it. "
                    + "Its last columns are taken to be blank; check its height."
            );
        }

        return cells.ElementAtOrDefault(place)?.Name is { } word && IsValue(word) ? word : null;
    }

    private int Distance(Heading cell, Heading heading) =>
        Math.Abs(lastAxis.Tabs > 0 ? cell.Tabs - heading.Tabs : cell.End - heading.End);

    private bool IsNearest(Heading cell, Heading heading) =>
        headings.TrueForAll(other => Distance(cell, other) >= Distance(cell, heading));
}

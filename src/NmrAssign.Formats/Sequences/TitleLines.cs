using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>Tells titles from residues, in files that do not mark them.</summary>
internal static class TitleLines
{
    /// <summary>A longer line of nothing but residue letters is no word.</summary>
    private const int LongestBareTitle = 25;

    /// <summary>The number of residues that are usually written between spaces.</summary>
    private const int Block = 10;

    private static readonly HashSet<string> Headings = new(
        (
            "residue residues res resid resnum resname resno number num no nr n index id position pos "
            + "seq sequence name type code aa amino acid chain letter"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsHeader(SequenceLine line) =>
        line.Words.SelectMany(word => word.Split('_')).All(Headings.Contains);

    /// <summary>Warns of a title, but not of the headings of columns.</summary>
    public static void LeaveOut(SequenceLine line)
    {
        if (!IsHeader(line))
        {
            LeaveOut(line.Line);
        }
    }

    public static void LeaveOut(TextLine line) =>
        line.Warn($"{TextLine.Quote(line.Content.Trim())} is taken as a title, not as residues.");

    /// <summary>Whether the line has only residue letters, all in one case, between its spaces and counters.</summary>
    public static bool IsPlainLetters(TextLine line)
    {
        var codes = Codes(line);
        var isOneCase = codes.All(char.IsUpper) || codes.All(char.IsLower);
        return isOneCase && codes.ToUpperInvariant().All(IsResidueLetter);
    }

    /// <summary>The lines of a one-letter sequence, without the titles above them.</summary>
    public static List<TextLine> Strip(List<TextLine> lines)
    {
        var plain = lines.FindAll(IsPlainLetters);
        if (plain.Count == 0)
        {
            return lines;
        }

        var inCapitals = IsMostlyCapitals(plain);
        var last = plain.FindLast(line => Codes(line).Any(char.IsUpper) == inCapitals) ?? plain.Last();
        var titles = lines.TakeWhile(line => line.Number < last.Number && IsTitle(line, last, inCapitals)).ToList();
        titles.ForEach(LeaveOut);

        var body = lines.Skip(titles.Count).ToList();
        if (BreaksTheWrapping(body))
        {
            WarnOfDoubt(body[0], body[0].Content.Trim(), "is not as long as the next line");
        }

        return body;
    }

    /// <summary>A word in another case than the sequence may be a tag, but also a name or a note.</summary>
    public static void WarnOfOddCase(List<TextLine> lines)
    {
        var inCapitals = IsMostlyCapitals(lines);
        foreach (var line in lines)
        {
            if (Array.Find(line.Words(), word => IsInOtherCase(word, inCapitals)) is { } odd)
            {
                WarnOfDoubt(line, odd, "is in another case than the rest");
                return;
            }
        }
    }

    private static void WarnOfDoubt(TextLine line, string text, string oddity) =>
        line.Warn($"{TextLine.Quote(text)} {oddity}, but is read as residues. Start a title with > and a note with #.");

    private static bool IsInOtherCase(string word, bool inCapitals)
    {
        var letters = word.Where(char.IsLetter).ToList();
        var isCapitalised = letters.Count > 1 && char.IsUpper(letters[0]) && letters.Skip(1).All(char.IsLower);
        return isCapitalised || (letters.Count > 0 && letters.TrueForAll(letter => char.IsUpper(letter) != inCapitals));
    }

    private static bool IsInCase(string word, bool inCapitals) =>
        word.All(letter => char.IsLetter(letter) && char.IsUpper(letter) == inCapitals);

    private static bool IsResidueLetter(char letter) => AminoAcids.IsStandard(letter) || letter == AminoAcids.Unknown;

    private static bool IsMostlyCapitals(List<TextLine> lines)
    {
        var codes = string.Concat(lines.Select(Codes));
        return codes.Count(char.IsUpper) >= codes.Count(char.IsLower);
    }

    /// <param name="sample">A line that holds residues.</param>
    private static bool IsTitle(TextLine line, TextLine sample, bool inCapitals)
    {
        var words = line.Words();
        var codes = Codes(line);
        var oddLetters = codes.ToUpperInvariant().Count(letter => !IsResidueLetter(letter));
        var isShort = codes.Length <= LongestBareTitle;
        if (Array.Exists(words, word => IsInOtherCase(word, inCapitals)))
        {
            // A block in the case of the sequence shows the other words to be a tag, or a name before the residues.
            var hasBlock = Array.Exists(words, word => word.Length >= Block && IsInCase(word, inCapitals));
            return !hasBlock && (isShort || oddLetters > 0);
        }

        if (codes.Length >= ResidueNames.CodeLength && IsHeader(SequenceLine.Of(line)))
        {
            return true;
        }

        // Such as GB1 or SH3_WT.
        var hasNumberInWord = Array.Exists(words, word => char.IsLetter(word[0]) && word.Any(char.IsDigit));
        return isShort && (oddLetters > 1 || (hasNumberInWord && !sample.Content.Any(char.IsDigit)));
    }

    /// <summary>A program fills every line but the last.</summary>
    private static bool BreaksTheWrapping(List<TextLine> lines)
    {
        var widths = lines.ConvertAll(line => Codes(line).Length);
        var isCounted = char.IsDigit(lines[0].Content.Trim()[0]);
        if (isCounted || widths is not [<= LongestBareTitle and var first, var second, ..])
        {
            return false;
        }

        var restIsEven = widths is [_, _, var third, ..] && third == second;
        return first < second || (first > second && restIsEven);
    }

    private static string Codes(TextLine line) =>
        string.Concat(string.Concat(line.Words()).TrimEnd('*').Where(code => !char.IsDigit(code)));
}

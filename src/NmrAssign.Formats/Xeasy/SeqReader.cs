using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Xeasy;

/// <summary>
/// Reads three-letter codes, as XEASY, CYANA, NMRView and people write them. A number beside a code sets the
/// numbering, and a letter before the number the chain.
/// </summary>
internal static class SeqReader
{
    private static readonly string[] EndMarks = ["*", "***", "END", "TER", "STOP"];

    /// <summary>Whether more of the text is residue names than could be one-letter codes.</summary>
    public static bool Recognises(List<SequenceLine> lines, bool hasTitle)
    {
        var numberedRows = lines.Count(IsNumberedRow);
        var isTable = numberedRows > 1 && 2 * numberedRows > lines.Count;
        var byKind = lines.ToLookup(line => IsMostlyNames(line) || (isTable && IsNumberedRow(line)));
        var names = byKind[true].Sum(line => line.NameCount);
        var letters = byKind[false]
            .Where(line => TitleLines.IsPlainLetters(line.Line))
            .Select(line => line.Texts.Sum(word => word.Length))
            .Where(count => count > ResidueNames.CodeLength)
            .Sum();

        // A lone ALA under a FASTA title is three residues, and LL is two.
        var aminoAcids = byKind[true].Sum(line => line.Words.Count(word => ResidueNames.LetterOf(word) is not null));
        var fewest = hasTitle ? 2 : 1;
        return aminoAcids >= fewest && names * ResidueNames.CodeLength > letters && names >= byKind[false].Count();
    }

    /// <summary>Also leaves out a closing mark such as END.</summary>
    public static List<SequenceLine> WithoutTitles(List<SequenceLine> lines)
    {
        var firstRow = lines.First(line => line.NameCount > 0 && (IsMostlyNames(line) || IsNumberedRow(line)));
        var titles = lines.TakeWhile(line => line != firstRow && IsTitle(line)).ToList();
        titles.ForEach(TitleLines.LeaveOut);

        var rows = lines.Skip(titles.Count).Where(line => !TitleLines.IsHeader(line)).ToList();
        var last = rows.Last();
        if (EndMarks.Any(mark => mark.Is(last.Words[last.Words.Count - 1])))
        {
            rows[rows.Count - 1] = last with { Words = [.. last.Words.Take(last.Words.Count - 1)] };
        }

        return rows.FindAll(row => row.Words.Count > 0);
    }

    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static List<ResidueEntry> Read(List<SequenceLine> lines, bool renumbered)
    {
        var entries = new List<ResidueEntry>();
        string? chain = null;
        foreach (var line in lines)
        {
            foreach (var entry in ReadLine(line, renumbered))
            {
                chain = entry.Chain ?? chain;
                entries.Add(entry with { Chain = chain });
            }
        }

        return HasHyphensForSigns(entries)
            ? entries.ConvertAll(entry => entry with { Number = -entry.Number })
            : entries;
    }

    private static bool IsNumberedRow(SequenceLine line) => line.NameCount == 1 && line.NumberCount > 0;

    private static bool IsMostlyNames(SequenceLine line) =>
        line.NameCount > 0
        && line.Texts.Where(word => word.Length > 1 && !ResidueNames.IsKnown(word)).Sum(word => word.Length)
            <= line.NameCount * ResidueNames.CodeLength;

    /// <summary>A short word, such as ACE, is a residue that we do not know.</summary>
    private static bool IsTitle(SequenceLine line) =>
        TitleLines.IsHeader(line) || line.Texts.Any(word => word.Length > ResidueNames.CodeLength);

    /// <summary>Met-1 Ala-2 Gly-3 counts upwards.</summary>
    private static bool HasHyphensForSigns(List<ResidueEntry> entries) =>
        entries.Count > 1 && entries.TrueForAll(entry => entry.Number < 0) && entries[1].Number < entries[0].Number;

    private static IEnumerable<ResidueEntry> ReadLine(SequenceLine line, bool renumbered)
    {
        var words = WithChains(line.Words);

        // A line that starts with a number has each number before its name, and any other line after it.
        var stepToNumber = words[0].IsNumber ? -1 : 1;
        for (var k = 0; k < words.Count; k++)
        {
            var word = words[k];
            if (word.IsNumber)
            {
                if (words.ElementAtOrDefault(k - stepToNumber) is not { IsNumber: false })
                {
                    throw line.Line.Fail($"the number {word.Text} belongs to no residue.");
                }
            }
            else if (words.ElementAtOrDefault(k + stepToNumber) is { IsNumber: true } number)
            {
                var entry = ResidueEntry.FromCode(line.Line, word.Text, number.Text, renumbered);
                yield return entry with
                {
                    Chain = number.Chain,
                };
            }
            else
            {
                yield return new ResidueEntry(line.Line, word.Text, Number: null);
            }
        }
    }

    /// <summary>Joins each chain letter to the number after it. An X is a residue.</summary>
    private static List<Word> WithChains(IReadOnlyList<string> texts)
    {
        var words = new List<Word>();
        foreach (var text in texts)
        {
            var before = words.LastOrDefault()?.Text ?? "";
            if (SequenceLine.IsNumber(text) && SequenceLine.IsLetter(before) && !before.Is("X"))
            {
                words[words.Count - 1] = new Word(text, Chain: before);
            }
            else
            {
                words.Add(new Word(text, Chain: null));
            }
        }

        return words;
    }

    private sealed record Word(string Text, string? Chain)
    {
        public bool IsNumber => SequenceLine.IsNumber(Text);
    }
}

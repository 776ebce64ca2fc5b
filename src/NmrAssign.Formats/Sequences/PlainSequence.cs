using NmrAssign.Formats.Fasta;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Xeasy;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>
/// Reads a sequence from a file without the marks of a format. Nearly any text could pass for one-letter codes, so
/// those are tried last.
/// </summary>
internal static class PlainSequence
{
    /// <summary>The first mark of a ruler that counts from residue 1.</summary>
    private static readonly string[] RulerStarts = ["1", "5", "10"];

    /// <param name="name">Picks a FASTA record or else a chain.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static ProteinSequence Read(TextFile file, string? name, bool renumbered)
    {
        var record = FastaRecord.Pick(file, name);
        var lines = WithoutRulers(record.Lines, renumbered);
        if (lines.Count == 0)
        {
            throw file.Fail("the sequence has no residues.");
        }

        var entries = Entries(lines, record.HasTitle, renumbered);
        if (entries.Exists(entry => entry.Chain is not null))
        {
            var chains = entries.GroupBy(entry => entry.Chain ?? "");
            entries = [.. ResidueList.PickChain(file, chains, entry => entry.Name, record.HasTitle ? null : name)];
        }

        return ResidueList.Build(file, entries, record.Title);
    }

    private static List<ResidueEntry> Entries(List<SequenceLine> lines, bool hasTitle, bool renumbered)
    {
        if (SeqReader.Recognises(lines, hasTitle))
        {
            var rows = SeqReader.WithoutTitles(lines);
            return ResidueTable.OfNames(rows)?.Read(renumbered) ?? SeqReader.Read(rows, renumbered);
        }

        return ResidueTable.OfLetters(lines)?.Read(renumbered)
            ?? UnspacedCodes(lines)
            ?? LetterSequence.Read(lines.ConvertAll(line => line.Line), hasTitle, renumbered);
    }

    /// <summary>METALAGLY. Null unless all of the text spells codes, which no protein does by chance.</summary>
    private static List<ResidueEntry>? UnspacedCodes(List<SequenceLine> lines)
    {
        var text = string.Concat(lines.SelectMany(line => line.Words)).TrimEnd('*');
        var codes = SequenceLine.Triplets(text);
        var isUnspaced = lines.SelectMany(line => line.Words).Any(word => word.Length > ResidueNames.CodeLength);
        var isWhole = text.Length % ResidueNames.CodeLength == 0;
        if (!isUnspaced || !isWhole || codes.Count < 2 || codes.Exists(code => AminoAcids.LetterOf(code) is null))
        {
            return null;
        }

        var line = lines[0].Line;
        line.Warn(
            "all of the sequence spells three-letter codes, and is read as such. "
                + "If they are one-letter codes, put spaces between them."
        );
        return codes.ConvertAll(code => new ResidueEntry(line, code, Number: null));
    }

    /// <summary>A ruler is a line of numbers above or below the residues. Lines of dashes go too.</summary>
    private static List<SequenceLine> WithoutRulers(List<TextLine> text, bool renumbered)
    {
        var lines = text.Select(SequenceLine.Of).Where(line => line.Words.Any(HasContent)).ToList();
        if (lines.Find(HoldsMeasurements) is { } numbers)
        {
            throw numbers.Line.Fail("this is a table of numbers, not a sequence.");
        }

        if (lines.Find(IsRuler) is { } ruler && !renumbered && !RulerStarts.Contains(ruler.Words[0]))
        {
            ruler.Line.Warn("numbers on a line of their own are passed over. State the first with -FirstResidue.");
        }

        return lines.FindAll(line => !IsRuler(line));
    }

    /// <summary>Several decimal numbers, or numbers alone that do not rise as a ruler's do.</summary>
    private static bool HoldsMeasurements(SequenceLine line)
    {
        if (!IsRuler(line))
        {
            return line.Words.Count(TextLine.IsDecimal) > 1;
        }

        var numbers = line.Words.Select(TextLine.ParseInteger).ToList();
        return !numbers.SequenceEqual(numbers.OrderBy(number => number));
    }

    private static bool HasContent(string word) => word.Any(char.IsLetterOrDigit);

    private static bool IsRuler(SequenceLine line) => line.Words.All(TextLine.IsInteger);
}

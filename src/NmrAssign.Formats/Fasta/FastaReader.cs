using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Fasta;

/// <summary>
/// Reads one-letter sequences, with or without a title. Spaces, position counters and a closing * are passed over.
/// </summary>
internal static class FastaReader
{
    private const int MostListedTitles = 5;
    private const string NucleotideLetters = "ACGTNX";

    /// <summary>A shorter sequence of those letters may well be a peptide.</summary>
    private const int ShortestNucleotideSequence = 30;

    public static bool IsTitle(TextLine line) => line.Begins(">");

    /// <param name="name">Picks a record by the first word of its title, or by the whole title.</param>
    public static ProteinSequence Read(TextFile file, string? name = null)
    {
        var record = Pick(file, Records(file), name);
        var letters = Letters(record.Lines);
        if (letters.Length == 0)
        {
            throw file.Fail("the sequence has no residues.");
        }

        if (letters.Length >= ShortestNucleotideSequence && letters.All(letter => NucleotideLetters.Contains(letter)))
        {
            throw file.Fail("this looks like a nucleotide sequence, not a protein.");
        }

        return ProteinSequence.FromLetters(letters, record.Title);
    }

    private static List<FastaRecord> Records(TextFile file)
    {
        var records = new List<FastaRecord>();
        foreach (var line in file.Lines.Where(line => !line.IsComment && !line.Begins(";")))
        {
            if (IsTitle(line))
            {
                var title = line.Content.Trim().Substring(1).Trim();
                records.Add(new FastaRecord(title, []));
            }
            else if (records.Count == 0)
            {
                records.Add(new FastaRecord(file.Name, [line]));
            }
            else
            {
                records.Last().Lines.Add(line);
            }
        }

        return records;
    }

    private static FastaRecord Pick(TextFile file, List<FastaRecord> records, string? name)
    {
        if (records.Count == 0)
        {
            throw file.Fail("the file holds no sequence.");
        }

        var matching = records.FindAll(record => name is null || record.IsNamed(name));
        if (matching.Count != 1)
        {
            var titles = string.Join(
                ", ",
                records.Take(MostListedTitles).Select(record => TextLine.Quote(record.Title))
            );
            throw file.Fail(
                Text.Invariant($"the file holds {records.Count} sequences ({titles}). Pick one with -Name.")
            );
        }

        return matching[0];
    }

    private static string Letters(List<TextLine> lines)
    {
        var letters = new StringBuilder();
        foreach (var line in lines)
        {
            var text = line == lines.Last() ? line.Content.TrimEnd().TrimEnd('*') : line.Content;
            foreach (var code in text.Where(code => !char.IsWhiteSpace(code) && !char.IsDigit(code)))
            {
                letters.Append(ReadResidue(line, char.ToUpperInvariant(code), number: letters.Length + 1));
            }
        }

        return letters.ToString();
    }

    private static char ReadResidue(TextLine line, char letter, int number)
    {
        if (AminoAcids.IsStandard(letter))
        {
            return letter;
        }

        if (letter is < 'A' or > 'Z')
        {
            throw line.Fail(
                $"'{letter}' is not a residue. "
                    + "A sequence file holds one-letter codes (FASTA) or three-letter codes (.seq)."
            );
        }

        var residue = Text.Invariant($"residue {number}, '{letter}',");
        line.Warn($"{residue} is not a standard residue. It is kept as one of unknown type.");
        return AminoAcids.Unknown;
    }

    private sealed record FastaRecord(string Title, List<TextLine> Lines)
    {
        public bool IsNamed(string name) => Title.Is(name) || Title.Split(' ')[0].Is(name);
    }
}

using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Fasta;

/// <summary>Reads one-letter sequences, with or without a title. Spaces, position counters and a closing * are passed over.</summary>
internal static class FastaReader
{
    private const int ShortestTellingNucleotideRun = 30;

    /// <param name="name">Picks a record by the first word of its title, or by the whole title.</param>
    public static ProteinSequence Read(TextFile file, string? name = null)
    {
        var records = new List<(string Title, List<TextLine> Lines)>();
        foreach (var line in file.Lines.Where(line => !line.IsComment && line.Content.TrimStart()[0] != ';'))
        {
            var text = line.Content.Trim();
            if (text[0] == '>' || records.Count == 0)
            {
                records.Add((text[0] == '>' ? text.Substring(1).Trim() : file.Name, []));
            }

            records[records.Count - 1].Lines.AddRange(text[0] == '>' ? [] : [line]);
        }

        var chosen = records
            .Where(record => name is null || record.Title.Is(name) || record.Title.Split(' ')[0].Is(name))
            .ToList();
        if (chosen.Count != 1)
        {
            var titles = string.Join(", ", records.Take(5).Select(record => TextLine.Quote(record.Title)));
            throw file.Fail(
                records.Count == 0
                    ? "the file holds no sequence."
                    : Text.Invariant($"the file holds {records.Count} sequences ({titles}). Pick one with -Name.")
            );
        }

        var letters = Letters(chosen[0].Lines);
        if (letters.Length >= ShortestTellingNucleotideRun && letters.All(letter => "ACGTNX".Contains(letter)))
        {
            throw file.Fail("this looks like a nucleotide sequence, not a protein.");
        }

        return letters.Length > 0
            ? ProteinSequence.FromLetters(letters, chosen[0].Title)
            : throw file.Fail("the sequence has no residues.");
    }

    private static string Letters(List<TextLine> lines)
    {
        var letters = new StringBuilder();
        foreach (var line in lines)
        {
            var text = line == lines[lines.Count - 1] ? line.Content.TrimEnd().TrimEnd('*') : line.Content;
            foreach (
                var letter in text.Where(letter => !char.IsWhiteSpace(letter) && !char.IsDigit(letter))
                    .Select(char.ToUpperInvariant)
            )
            {
                if (letter is < 'A' or > 'Z')
                {
                    throw line.Fail(
                        $"'{letter}' is not a residue. A sequence file holds one-letter codes (FASTA) or three-letter codes (.seq)."
                    );
                }

                if (!AminoAcids.IsStandard(letter))
                {
                    line.Warn(
                        Text.Invariant(
                            $"residue {letters.Length + 1}, '{letter}', is not a standard residue. It is kept as one of unknown type."
                        )
                    );
                }

                letters.Append(AminoAcids.IsStandard(letter) ? letter : AminoAcids.Unknown);
            }
        }

        return letters.ToString();
    }
}

using NmrAssign.Formats.Fasta;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Xeasy;

/// <summary>
/// Reads the three-letter sequence files of XEASY, CYANA and NMRView. A number beside a code sets the numbering.
/// </summary>
internal static class SeqReader
{
    /// <summary>Whether most words, numbers aside, are residue names.</summary>
    public static bool Recognises(TextFile file)
    {
        if (file.Lines.Any(FastaReader.IsTitle))
        {
            return false;
        }

        var words = file.Head.SelectMany(line => line.Words()).Where(word => !TextLine.IsInteger(word)).ToList();
        var names = words.Count(word => ResidueList.LetterOf(word) is not null || ResidueList.IsLinker(word));
        return names > words.Count / 2;
    }

    public static ProteinSequence Read(TextFile file) =>
        ResidueList.Build(file, [.. file.Lines.Where(line => !line.IsComment).SelectMany(ReadLine)]);

    private static IEnumerable<ResidueEntry> ReadLine(TextLine line)
    {
        var words = line.Words();

        // A line that starts with a number has each number before its name, and any other line after it.
        var stepToNumber = TextLine.IsInteger(words[0]) ? -1 : 1;
        for (var k = 0; k < words.Length; k++)
        {
            if (IsName(words[k]))
            {
                var number = TextLine.ParseInteger(words.ElementAtOrDefault(k + stepToNumber));
                yield return new ResidueEntry(line, words[k], number);
            }
            else if (!IsName(words.ElementAtOrDefault(k - stepToNumber)))
            {
                throw line.Fail($"the number {words[k]} belongs to no residue.");
            }
        }
    }

    private static bool IsName(string? word) => word is not null && !TextLine.IsInteger(word);
}

using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Xeasy;

/// <summary>Reads the three-letter sequence files of XEASY, CYANA and NMRView. A number after a code sets the numbering.</summary>
internal static class SeqReader
{
    public static bool Recognises(TextFile file)
    {
        var names = file
            .Head.SelectMany(line => line.Words())
            .Where(word => TextLine.ParseInteger(word) is null)
            .ToList();
        return !file.Lines.Any(line => line.Content.TrimStart()[0] == '>')
            && names.Count(name => ResidueList.LetterOf(name) is not null || ResidueList.IsLinker(name))
                > names.Count / 2;
    }

    public static ProteinSequence Read(TextFile file)
    {
        var entries = new List<ResidueEntry>();
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            var words = line.Words();
            var numberFirst = TextLine.ParseInteger(words[0]) is not null;
            for (var k = 0; k < words.Length; k++)
            {
                if (TextLine.ParseInteger(words[k]) is null)
                {
                    entries.Add(
                        new(
                            line,
                            words[k],
                            TextLine.ParseInteger(words.ElementAtOrDefault(numberFirst ? k - 1 : k + 1) ?? "")
                        )
                    );
                }
                else if (
                    TextLine.ParseInteger(words.ElementAtOrDefault(numberFirst ? k + 1 : k - 1) ?? "0") is not null
                )
                {
                    throw line.Fail($"the number {words[k]} belongs to no residue.");
                }
            }
        }

        return ResidueList.Build(file, file.Name, entries);
    }
}

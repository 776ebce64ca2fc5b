using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Xeasy;

/// <summary>Reads the three-letter sequence files of XEASY, CYANA and NMRView. A number after a code sets the numbering.</summary>
internal static class SeqReader
{
    private static readonly string[] Linkers = ["PL", "NL", "LL", "LL2", "LL5", "LP", "LN", "ORI"];

    private static readonly Dictionary<string, char> Forms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["CYSS"] = 'C',
        ["CYX"] = 'C',
        ["HIST"] = 'H',
        ["HISD"] = 'H',
        ["HISE"] = 'H',
        ["HID"] = 'H',
        ["HIE"] = 'H',
        ["HIP"] = 'H',
    };

    public static bool Recognises(TextFile file)
    {
        var names = file.Lines.SelectMany(line => line.Words()).Where(word => TextLine.ParseInteger(word) is null).ToList();
        return !file.Lines.Any(line => line.Content.TrimStart()[0] == '>')
            && names.Count(name => LetterOf(name) is not null || IsLinker(name)) > names.Count / 2;
    }

    public static ProteinSequence Read(TextFile file)
    {
        var entries = new List<(TextLine Line, string Name, int? Number)>();
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            var words = line.Words();
            var numberFirst = TextLine.ParseInteger(words[0]) is not null;
            for (var k = 0; k < words.Length; k++)
            {
                if (TextLine.ParseInteger(words[k]) is null)
                {
                    entries.Add((line, words[k], TextLine.ParseInteger(words.ElementAtOrDefault(numberFirst ? k - 1 : k + 1) ?? "")));
                }
                else if (TextLine.ParseInteger(words.ElementAtOrDefault(numberFirst ? k + 1 : k - 1) ?? "0") is not null)
                {
                    throw line.Fail($"the number {words[k]} belongs to no residue.");
                }
            }
        }

        var residues = new List<Residue>();
        var used = new HashSet<int>();
        foreach (var (line, name, stated) in entries.Where(entry => !IsLinker(entry.Name)))
        {
            var expected = (residues.LastOrDefault()?.Number ?? 0) + 1;
            var number = stated ?? expected;
            if (!used.Add(number))
            {
                throw line.Fail(Text.Invariant($"residue number {number} is used twice."));
            }

            if (residues.Count > 0 && number != expected)
            {
                line.Warn(Text.Invariant($"the numbering jumps from {expected - 1} to {number}. The two residues are taken to be neighbours."));
            }

            residues.Add(new Residue(number, LetterOf(name) ?? Unknown(line, name)));
        }

        if (entries.Count > residues.Count)
        {
            entries.First(entry => IsLinker(entry.Name))
                .Line.Warn(Text.Invariant($"{entries.Count - residues.Count} linker and tensor pseudo-residues are left out."));
        }

        return residues.Count > 0 ? new ProteinSequence(file.Name, residues) : throw file.Fail("the file holds no residues.");
    }

    private static char Unknown(TextLine line, string name)
    {
        if (name.Length is < 2 or > 5 || !name.TrimEnd('+', '-').All(char.IsLetterOrDigit))
        {
            throw line.Fail($"{TextLine.Quote(name)} is not a residue name.");
        }

        line.Warn($"{TextLine.Quote(name)} is not a standard residue. It is kept as one of unknown type.");
        return AminoAcids.Unknown;
    }

    private static bool IsLinker(string name) => Linkers.Any(linker => linker.Is(name));

    /// <summary>Takes charges (ARG+), cis forms (cPRO) and named protonation states.</summary>
    private static char? LetterOf(string name)
    {
        var code = name.TrimEnd('+', '-');
        return Forms.TryGetValue(code, out var letter) ? letter
            : code.Length == 3 ? AminoAcids.LetterOf(code)
            : code.Length == 4 && code[0] is 'c' or 'C' ? AminoAcids.LetterOf(code.Substring(1))
            : null;
    }
}

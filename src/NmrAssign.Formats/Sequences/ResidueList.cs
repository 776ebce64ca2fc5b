using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>A residue as a file names it. Without a number, it follows the one before.</summary>
internal sealed record ResidueEntry(TextLine Line, string Name, int? Number);

/// <summary>Makes a sequence of three-letter names.</summary>
internal static class ResidueList
{
    private static readonly HashSet<string> Linkers = new(
        ["PL", "NL", "LL", "LL2", "LL5", "LP", "LN", "ORI"],
        StringComparer.OrdinalIgnoreCase
    );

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

    public static ProteinSequence Build(TextFile file, string title, List<ResidueEntry> entries)
    {
        var residues = new List<Residue>();
        var used = new HashSet<int>();
        foreach (var (line, name, stated) in CheckLength(file, entries).Where(entry => !IsLinker(entry.Name)))
        {
            var expected = (residues.LastOrDefault()?.Number ?? 0) + 1;
            var number = stated ?? expected;
            if (number is <= -Limits.ResidueNumber or >= Limits.ResidueNumber || !used.Add(number))
            {
                throw line.Fail(
                    Text.Invariant(
                        $"residue number {number} is {(used.Contains(number) ? "used twice" : "out of range")}."
                    )
                );
            }

            if (residues.Count > 0 && number != expected)
            {
                line.Warn(
                    Text.Invariant(
                        $"the numbering jumps from {expected - 1} to {number}. The two residues are taken to be neighbours."
                    )
                );
            }

            residues.Add(new Residue(number, LetterOf(name) ?? Unknown(line, name)));
        }

        if (entries.Count > residues.Count)
        {
            entries
                .First(entry => IsLinker(entry.Name))
                .Line.Warn(
                    Text.Invariant($"{entries.Count - residues.Count} linker and tensor pseudo-residues are left out.")
                );
        }

        return residues.Count > 0
            ? new ProteinSequence(title, residues)
            : throw file.Fail("the file holds no residues.");
    }

    public static IReadOnlyList<T> CheckLength<T>(TextFile file, IReadOnlyList<T> residues) =>
        residues.Count <= Limits.Residues
            ? residues
            : throw file.Fail(Text.Invariant($"a sequence may have at most {Limits.Residues} residues."));

    /// <summary>The protein chain that the user names, or the first. Copies of it count as the same chain.</summary>
    public static IGrouping<string, T> Chain<T>(
        TextFile file,
        IEnumerable<IGrouping<string, T>> chains,
        Func<T, string> nameOf,
        string? wanted
    )
    {
        var proteins = chains
            .Where(chain => 2 * chain.Count(residue => LetterOf(nameOf(residue)) is not null) >= chain.Count())
            .GroupBy(
                chain => wanted is null ? string.Join(" ", chain.Select(nameOf)) : chain.Key,
                (_, copies) => copies.First()
            )
            .ToList();
        return proteins.Count > 0
            ? FilePart.Pick(file, proteins, chain => chain.Key, wanted, "chain", "-Name")
            : throw file.Fail("the file holds no protein sequence.");
    }

    /// <summary>Null where the caller numbers the residues itself, which is the only way to take insertion codes.</summary>
    public static int? Number(TextLine line, string code, bool renumbered) =>
        renumbered
            ? null
            : TextLine.ParseInteger(code)
                ?? throw line.Fail(
                    $"{TextLine.Quote(code)} is not a plain residue number. Number the chain anew with -FirstResidue."
                );

    public static bool IsLinker(string name) => Linkers.Contains(name);

    /// <summary>Takes charges (ARG+), cis forms (cPRO) and named protonation states.</summary>
    public static char? LetterOf(string name)
    {
        var code = name.TrimEnd('+', '-');
        return Forms.TryGetValue(code, out var letter) ? letter
            : code.Length == 3 ? AminoAcids.LetterOf(code)
            : code.Length == 4 && code[0] is 'c' or 'C' ? AminoAcids.LetterOf(code.Substring(1))
            : null;
    }

    private static char Unknown(TextLine line, string name)
    {
        if (!name.Is("X") && (name.Length is < 2 or > 5 || !name.TrimEnd('+', '-').All(char.IsLetterOrDigit)))
        {
            throw line.Fail($"{TextLine.Quote(name)} is not a residue name.");
        }

        line.Warn($"{TextLine.Quote(name)} is not a standard residue. It is kept as one of unknown type.");
        return AminoAcids.Unknown;
    }
}

using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>Makes a sequence of three-letter names.</summary>
internal static class ResidueList
{
    private const int CodeLength = 3;
    private const int LongestName = 5;

    /// <summary>CYANA's pseudo-residues, which join chains or carry an alignment tensor.</summary>
    private static readonly HashSet<string> Linkers = new(
        ["PL", "NL", "LL", "LL2", "LL5", "LP", "LN", "ORI"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The names of oxidised Cys and of the protonation states of His.</summary>
    private static readonly Dictionary<string, char> NamedForms = new(StringComparer.OrdinalIgnoreCase)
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

    public static ProteinSequence Build(TextFile file, List<ResidueEntry> entries)
    {
        CheckLength(file, entries.Count);
        var residues = new List<Residue>();
        var usedNumbers = new HashSet<int>();
        foreach (var entry in entries.Where(entry => !IsLinker(entry.Name)))
        {
            var number = CheckedNumber(entry, residues.LastOrDefault()?.Number, usedNumbers);
            residues.Add(new Residue(number, CheckedLetter(entry)));
            usedNumbers.Add(number);
        }

        var linkers = entries.FindAll(entry => IsLinker(entry.Name));
        if (linkers.Count > 0)
        {
            linkers[0].Line.Warn(Text.Invariant($"{linkers.Count} linker and tensor pseudo-residues are left out."));
        }

        if (residues.Count == 0)
        {
            throw file.Fail("the file holds no residues.");
        }

        return new ProteinSequence(file.Name, residues);
    }

    public static void CheckLength(TextFile file, int residues)
    {
        if (residues > Limits.Residues)
        {
            throw file.Fail(Text.Invariant($"a sequence may have at most {Limits.Residues} residues."));
        }
    }

    /// <summary>The protein chain that the user names, or the first.</summary>
    /// <param name="nameOf">Gives a residue's three-letter name.</param>
    public static IGrouping<string, T> PickChain<T>(
        TextFile file,
        IEnumerable<IGrouping<string, T>> chains,
        Func<T, string> nameOf,
        string? wanted
    )
    {
        var proteins = chains.Where(chain => IsProtein([.. chain.Select(nameOf)])).ToList();
        if (proteins.Count == 0)
        {
            throw file.Fail("the file holds no protein sequence.");
        }

        if (wanted is null)
        {
            // Copies of one chain are no choice to warn of.
            var bySequence = proteins.GroupBy(chain => string.Join(" ", chain.Select(nameOf)));
            proteins = [.. bySequence.Select(copies => copies.First())];
        }

        return FilePart.Pick(file, proteins, chain => chain.Key, wanted, "chain", "-Name");
    }

    public static bool IsLinker(string name) => Linkers.Contains(name);

    /// <summary>Takes charges (ARG+), cis forms (cPRO) and named protonation states. Null for any other name.</summary>
    public static char? LetterOf(string name)
    {
        var code = WithoutCharge(name);
        if (NamedForms.TryGetValue(code, out var letter))
        {
            return letter;
        }

        var isCisForm = code.Length == CodeLength + 1 && code[0] is 'c' or 'C';
        if (isCisForm)
        {
            return AminoAcids.LetterOf(code.Substring(1));
        }

        return code.Length == CodeLength ? AminoAcids.LetterOf(code) : null;
    }

    private static string WithoutCharge(string name) => name.TrimEnd('+', '-');

    /// <summary>Whether at least half the residues are amino acids.</summary>
    private static bool IsProtein(List<string> names) =>
        2 * names.Count(name => LetterOf(name) is not null) >= names.Count;

    private static int CheckedNumber(ResidueEntry entry, int? previous, HashSet<int> usedNumbers)
    {
        var expected = (previous ?? 0) + 1;
        var number = entry.Number ?? expected;
        if (!Limits.AllowsResidueNumber(number))
        {
            throw entry.Line.Fail(Text.Invariant($"residue number {number} is out of range."));
        }

        if (usedNumbers.Contains(number))
        {
            throw entry.Line.Fail(Text.Invariant($"residue number {number} is used twice."));
        }

        if (previous is not null && number != expected)
        {
            var jump = Text.Invariant($"the numbering jumps from {previous} to {number}.");
            entry.Line.Warn($"{jump} The two residues are taken to be neighbours.");
        }

        return number;
    }

    private static char CheckedLetter(ResidueEntry entry)
    {
        var name = entry.Name;
        if (LetterOf(name) is { } letter)
        {
            return letter;
        }

        var looksLikeName = name.Length is >= 2 and <= LongestName && WithoutCharge(name).All(char.IsLetterOrDigit);
        if (!looksLikeName && !name.Is("X"))
        {
            throw entry.Line.Fail($"{TextLine.Quote(name)} is not a residue name.");
        }

        entry.Line.Warn($"{TextLine.Quote(name)} is not a standard residue. It is kept as one of unknown type.");
        return AminoAcids.Unknown;
    }
}

using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>Makes a sequence of three-letter names.</summary>
internal static class ResidueList
{
    private const int LongestName = 5;

    /// <param name="name">Null for the file's.</param>
    public static ProteinSequence Build(TextFile file, List<ResidueEntry> entries, string? name = null)
    {
        CheckLength(file, entries.Count);
        var residues = new List<Residue>();
        var usedNumbers = new HashSet<int>();
        foreach (var entry in entries.Where(entry => !ResidueNames.IsLinker(entry.Name)))
        {
            var number = CheckedNumber(entry, residues.LastOrDefault()?.Number, usedNumbers);
            var letter = CheckedLetter(entry, number);
            residues.Add(new Residue(number, letter, VariantOf(entry, letter)));
            usedNumbers.Add(number);
        }

        var linkers = entries.FindAll(entry => ResidueNames.IsLinker(entry.Name));
        if (linkers.Count > 0)
        {
            linkers[0].Line.Warn(Text.Invariant($"{linkers.Count} linker and tensor pseudo-residues are left out."));
        }

        if (residues.Count == 0)
        {
            throw file.Fail("the file holds no residues.");
        }

        return new ProteinSequence(name ?? file.Name, residues);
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
        var proteins = chains.Where(chain => ResidueNames.AreProtein(chain.Select(nameOf))).ToList();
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

    /// <summary>Only what can be true of this type: a Ser that lacks HG is not oxidised.</summary>
    private static ResidueVariant VariantOf(ResidueEntry entry, char letter)
    {
        var possible = letter switch
        {
            'C' => ResidueVariant.Oxidised,
            'H' => ResidueNames.ChargedHistidine,
            _ => ResidueVariant.None,
        };
        return (entry.Variant | ResidueNames.VariantOf(entry.Name)) & (possible | ResidueVariant.Cis);
    }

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

    private static char CheckedLetter(ResidueEntry entry, int number)
    {
        var name = entry.Name;
        if (ResidueNames.LetterOf(name) is { } letter)
        {
            return letter;
        }

        var code = ResidueNames.WithoutCharge(name);
        var looksLikeName = name.Length is >= 2 and <= LongestName && code.All(char.IsLetterOrDigit);
        if (!looksLikeName && !name.Is("X") && !entry.IsUnknownLetter)
        {
            throw entry.Line.Fail($"{TextLine.Quote(name)} is not a residue name.");
        }

        var residue = entry.IsUnknownLetter ? Text.Invariant($"residue {number}, '{name}',") : TextLine.Quote(name);
        entry.Line.Warn($"{residue} is not a standard residue. It is kept as one of unknown type.");
        return AminoAcids.Unknown;
    }
}

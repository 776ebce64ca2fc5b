using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>What the residue names of the PDB, CYANA, Amber, CHARMM and GROMACS mean.</summary>
internal static class ResidueNames
{
    public const int CodeLength = 3;
    public const ResidueVariant ChargedHistidine = ResidueVariant.ProtonOnND1 | ResidueVariant.ProtonOnNE2;

    /// <summary>CYANA's pseudo-residues, which join chains or carry an alignment tensor.</summary>
    private static readonly HashSet<string> Linkers = new(
        ["PL", "NL", "LL", "LL2", "LL5", "LP", "LN", "ORI"],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly (string Names, Form Form)[] NamedForms =
    [
        ("CYSS CYX", new('C', ResidueVariant.Oxidised)),
        ("CYM CYSH", new('C')),
        ("HISD HID HSD", new('H', ResidueVariant.ProtonOnND1)),
        ("HIST HISE HIE HSE", new('H', ResidueVariant.ProtonOnNE2)),
        ("HIS+ HISH HISP HIP HSP", new('H', ChargedHistidine)),
        ("CPRO CPR", new('P', ResidueVariant.Cis)),
        ("ASH ASPH ASPP", new('D')),
        ("GLH GLUH GLUP", new('E')),
        ("LYN LSN LYSH", new('K')),
        ("MSE", new('M')),
    ];

    private static readonly Dictionary<string, Form> FormsByName = NamedForms
        .SelectMany(group => group.Names.Split(' ').Select(name => (Name: name, group.Form)))
        .ToDictionary(named => named.Name, named => named.Form, StringComparer.OrdinalIgnoreCase);

    public static bool IsLinker(string name) => Linkers.Contains(name);

    public static bool IsKnown(string name) => LetterOf(name) is not null || IsLinker(name);

    /// <summary>Null for a name that is no amino acid's, and for a one-letter code.</summary>
    public static char? LetterOf(string name) => FormOf(name)?.Letter;

    /// <summary>Also takes a one-letter code.</summary>
    public static char? LetterOfAny(string name) => AminoAcids.LetterOf(name) ?? LetterOf(name);

    public static ResidueVariant VariantOf(string name) => FormOf(name)?.Variant ?? ResidueVariant.None;

    /// <summary>Whether at least half the residues are amino acids.</summary>
    public static bool AreProtein(IEnumerable<string> names)
    {
        var all = names.ToList();
        return 2 * all.Count(name => LetterOf(name) is not null) >= all.Count;
    }

    public static string WithoutCharge(string name) => name.TrimEnd('+', '-');

    /// <summary>A small c marks a cis peptide bond in CYANA. A capital N or C marks a chain's end in Amber.</summary>
    private static Form? FormOf(string name)
    {
        if (FormWithoutPrefix(name) is { } plain)
        {
            return plain;
        }

        if (name is not ['c' or 'C' or 'N', ..] || FormWithoutPrefix(name.Substring(1)) is not { } form)
        {
            return null;
        }

        return name[0] == 'c' ? form with { Variant = form.Variant | ResidueVariant.Cis } : form;
    }

    private static Form? FormWithoutPrefix(string name)
    {
        var code = WithoutCharge(name);
        if (FormsByName.TryGetValue(name, out var form) || FormsByName.TryGetValue(code, out form))
        {
            return form;
        }

        return code.Length == CodeLength && AminoAcids.LetterOf(code) is { } letter ? new Form(letter) : null;
    }

    private sealed record Form(char Letter, ResidueVariant Variant = ResidueVariant.None);
}

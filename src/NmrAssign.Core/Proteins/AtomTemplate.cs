namespace NmrAssign.Proteins;

/// <summary>An atom of a residue type, or a group of equivalent atoms such as a methyl's protons (HB%).</summary>
/// <param name="Type">The residue's one-letter code.</param>
/// <param name="Carrier">For a proton, the heavy atom that it is bonded to.</param>
/// <param name="Partner">The prochiral partner, which through-bond data cannot tell from it.</param>
internal sealed record AtomTemplate(char Type, string Name, string? Carrier, bool IsAromatic, string? Partner)
{
    public char Element => Name[0];

    /// <summary>Whether it stands for several equivalent atoms: a methyl's, or the two sides of a ring.</summary>
    public bool IsGroup => Name[Name.Length - 1] == '%';

    /// <summary>Whether a deposited or structure atom is this one or a member of this group.</summary>
    public bool Includes(string atom)
    {
        if (!IsGroup)
        {
            return atom == Name;
        }

        // The % stands for any one character.
        return atom.Length == Name.Length && string.CompareOrdinal(atom, 0, Name, 0, Name.Length - 1) == 0;
    }

    /// <summary>
    /// The NEF name that does not say which partner this is: HB2 gives HBx or HBy, and HG1% gives HGx% or HGy%.
    /// </summary>
    public string NameAs(char letter) =>
        IsGroup ? $"{Name.Substring(0, Name.Length - 2)}{letter}%" : $"{Name.Substring(0, Name.Length - 1)}{letter}";

    /// <summary>
    /// Whether it fits a pathway's pattern: an atom's name or stem, or one of <see cref="ResidueTemplate.Patterns"/>.
    /// </summary>
    public bool Fits(string pattern) =>
        pattern switch
        {
            "H*" or "N*" => Element == pattern[0],
            "C*" => Element == 'C' && Name != "C",
            "Hn" => Carrier?[0] == 'N',
            "Hc" => Carrier?[0] == 'C',
            "Hali" => Carrier?[0] == 'C' && !IsAromatic,
            "Haro" => Carrier?[0] == 'C' && IsAromatic,
            "Cali" => Element == 'C' && Name != "C" && !IsAromatic,
            "Caro" => Element == 'C' && IsAromatic,
            _ => new RelativeAtom(pattern, 0).Covers(Name),
        };
}

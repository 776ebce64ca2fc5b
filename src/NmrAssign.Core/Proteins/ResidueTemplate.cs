namespace NmrAssign.Proteins;

/// <summary>An atom of a residue type, or a group of equivalent atoms such as a methyl's protons (HB%).</summary>
/// <param name="Carrier">For a proton, the heavy atom that it is bonded to.</param>
/// <param name="Partner">The prochiral partner, which through-bond data cannot tell from it.</param>
internal sealed record AtomTemplate(char Type, string Name, string? Carrier, bool IsAromatic, string? Partner)
{
    public char Element => Name[0];

    /// <summary>Whether a deposited or structure atom is this one or a member of this group.</summary>
    public bool Includes(string atom) =>
        Name[Name.Length - 1] == '%'
            ? atom.Length == Name.Length && string.CompareOrdinal(atom, 0, Name, 0, Name.Length - 1) == 0
            : atom == Name;

    /// <summary>The NEF name that does not say which partner this is: HB2 gives HBx or HBy, and HG1% gives HGx% or HGy%.</summary>
    public string NameAs(char letter) =>
        Name[Name.Length - 1] == '%'
            ? $"{Name.Substring(0, Name.Length - 2)}{letter}%"
            : $"{Name.Substring(0, Name.Length - 1)}{letter}";

    /// <summary>Whether it fits a pathway's pattern: an atom's name or stem, or one of <see cref="ResidueTemplate.Patterns"/>.</summary>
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

/// <summary>The covalent structure of a residue type. Protons that exchange too fast to be seen are left out.</summary>
internal sealed class ResidueTemplate
{
    public static readonly IReadOnlyList<string> Patterns =
    [
        "H*",
        "Hn",
        "Hc",
        "Hali",
        "Haro",
        "C*",
        "Cali",
        "Caro",
        "N*",
    ];

    // Each entry is a heavy atom, the atoms that it is bonded to, and its protons. Phe and Tyr rings are taken to flip fast.
    private const string Beta = "CB:CA:HB2,HB3";
    private const string Gamma = Beta + " CG:CB:HG2,HG3";

    private static readonly Dictionary<char, ResidueTemplate> All = new Dictionary<char, string>
    {
        ['A'] = "CB:CA:HB%",
        ['C'] = Beta,
        ['D'] = Beta,
        ['E'] = Gamma,
        ['F'] = Beta + " CG:CB: CD%:CG:HD% CE%:CD%:HE% CZ:CE%:HZ",
        ['G'] = "",
        ['H'] = Beta + " CG:CB: ND1:CG: CD2:CG:HD2 CE1:ND1:HE1 NE2:CD2,CE1:",
        ['I'] = "CB:CA:HB CG2:CB:HG2% CG1:CB:HG12,HG13 CD1:CG1:HD1%",
        ['K'] = Gamma + " CD:CG:HD2,HD3 CE:CD:HE2,HE3",
        ['L'] = Beta + " CG:CB:HG CD1:CG:HD1% CD2:CG:HD2%",
        ['M'] = Gamma + " SD:CG: CE:SD:HE%",
        ['N'] = Beta + " CG:CB: ND2:CG:HD21,HD22",
        ['P'] = Gamma + " CD:CG,N:HD2,HD3",
        ['Q'] = Gamma + " CD:CG: NE2:CD:HE21,HE22",
        ['R'] = Gamma + " CD:CG:HD2,HD3 NE:CD:HE",
        ['S'] = Beta,
        ['T'] = "CB:CA:HB CG2:CB:HG2%",
        ['V'] = "CB:CA:HB CG1:CB:HG1% CG2:CB:HG2%",
        ['W'] =
            Beta
            + " CG:CB: CD1:CG:HD1 CD2:CG: NE1:CD1:HE1 CE2:CD2,NE1: CE3:CD2:HE3 CZ2:CE2:HZ2 CZ3:CE3:HZ3 CH2:CZ2,CZ3:HH2",
        ['Y'] = Beta + " CG:CB: CD%:CG:HD% CE%:CD%:HE%",
        [AminoAcids.Unknown] = "CB:CA:",
    }.ToDictionary(entry => entry.Key, entry => new ResidueTemplate(entry.Key, entry.Value));

    private ResidueTemplate(char type, string sideChain)
    {
        var backbone =
            $"N::{(type == AminoAcids.Proline ? "" : "H")} CA:N:{(type == AminoAcids.Glycine ? "HA2,HA3" : "HA")} C:CA:";
        var (atoms, bonds) = (new List<AtomTemplate>(), new List<(string, string)>());
        static string[] Items(string list, char separator) =>
            list.Split([separator], StringSplitOptions.RemoveEmptyEntries);
        string? Twin(string name) =>
            (type, name[1 % name.Length]) is ('V', 'G') or ('L', 'D')
                ? name.Replace(name[2], name[2] == '1' ? '2' : '1')
                : null;

        foreach (var parts in Items($"{backbone} {sideChain}", ' ').Select(entry => entry.Split(':')))
        {
            var (heavy, protons) = (parts[0], Items(parts[2], ','));
            var aromatic = "FHWY".Contains(type) && heavy.Length > 1 && heavy is not ("CA" or "CB");
            atoms.Add(new AtomTemplate(type, heavy, null, aromatic, Twin(heavy)));
            atoms.AddRange(
                protons.Select(
                    (proton, k) =>
                        new AtomTemplate(
                            type,
                            proton,
                            heavy,
                            aromatic,
                            protons.Length == 2 ? protons[1 - k] : Twin(proton)
                        )
                )
            );
            bonds.AddRange(Items(parts[1], ',').Concat(protons).Select(other => (heavy, other)));
        }

        (Atoms, Bonds) = (atoms, bonds);
    }

    public IReadOnlyList<AtomTemplate> Atoms { get; }

    public IReadOnlyList<(string First, string Second)> Bonds { get; }

    public static ResidueTemplate Of(char type) => All[type];
}

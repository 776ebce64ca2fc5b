namespace NmrAssign.Proteins;

/// <summary>The covalent structure of a residue type, without the protons that exchange too fast to be seen.</summary>
internal sealed class ResidueTemplate
{
    /// <summary>The classes of atoms that a pathway may name. <see cref="AtomTemplate.Fits"/> defines them.</summary>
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

    private const string AromaticTypes = "FHWY";

    // A structure is written as entries separated by spaces, each "heavy atom:earlier atoms bonded to it:its protons".
    private const string UsualBackbone = "N::H CA:N:HA C:CA:";
    private const string GlycineBackbone = "N::H CA:N:HA2,HA3 C:CA:";
    private const string ProlineBackbone = "N:: CA:N:HA C:CA:";
    private const string Beta = "CB:CA:HB2,HB3";
    private const string Gamma = Beta + " CG:CB:HG2,HG3";

    /// <summary>The rings of Phe and Tyr are taken to flip fast, so that their two sides are one group.</summary>
    private static readonly Dictionary<char, string> SideChains = new()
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
    };

    private static readonly Dictionary<char, ResidueTemplate> ByType = SideChains.Keys.ToDictionary(
        type => type,
        type => new ResidueTemplate(type)
    );

    private readonly char type;
    private readonly List<AtomTemplate> atoms = [];
    private readonly List<(string First, string Second)> bonds = [];

    private ResidueTemplate(char type)
    {
        this.type = type;
        var backbone = type switch
        {
            AminoAcids.Glycine => GlycineBackbone,
            AminoAcids.Proline => ProlineBackbone,
            _ => UsualBackbone,
        };
        foreach (var entry in Items($"{backbone} {SideChains[type]}", ' '))
        {
            var fields = entry.Split(':');
            AddHeavyAtom(fields[0], bondedTo: Items(fields[1], ','), protons: Items(fields[2], ','));
        }
    }

    public IReadOnlyList<AtomTemplate> Atoms => atoms;

    public IReadOnlyList<(string First, string Second)> Bonds => bonds;

    public static ResidueTemplate Of(char type) => ByType[type];

    private static string[] Items(string list, char separator) =>
        list.Split([separator], StringSplitOptions.RemoveEmptyEntries);

    private void AddHeavyAtom(string name, string[] bondedTo, string[] protons)
    {
        var isAromatic = AromaticTypes.Contains(type) && name is not ("N" or "CA" or "C" or "CB");
        atoms.Add(new AtomTemplate(type, name, Carrier: null, isAromatic, IsopropylPartner(name)));

        var isGeminalPair = protons.Length == 2;
        for (var k = 0; k < protons.Length; k++)
        {
            var partner = isGeminalPair ? protons[1 - k] : IsopropylPartner(protons[k]);
            atoms.Add(new AtomTemplate(type, protons[k], Carrier: name, isAromatic, partner));
        }

        bonds.AddRange(bondedTo.Concat(protons).Select(other => (name, other)));
    }

    /// <summary>The same atom of the other methyl of Val or Leu; null for every other atom.</summary>
    private string? IsopropylPartner(string name) =>
        (type, name) switch
        {
            ('V', "CG1" or "HG1%") or ('L', "CD1" or "HD1%") => name.Replace('1', '2'),
            ('V', "CG2" or "HG2%") or ('L', "CD2" or "HD2%") => name.Replace('2', '1'),
            _ => null,
        };
}

using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Spells NEF atom names for programs that know neither x and y nor %.</summary>
internal static class AtomSpelling
{
    // The BMRB's ambiguity codes.
    private const int Unique = 1;
    private const int Geminal = 2;
    private const int Aromatic = 3;

    private const int HydrogenMassNumber = 1;
    private const int CarbonMassNumber = 13;
    private const int NitrogenMassNumber = 15;
    private const int ProtonsInMethyl = 3;

    /// <summary>The one-letter code of the shift's residue.</summary>
    public static char Letter(ChemicalShift shift) =>
        AminoAcids.LetterOf(shift.ResidueType ?? "") ?? AminoAcids.Unknown;

    public static int Isotope(ChemicalShift shift) =>
        shift.Atom[0] switch
        {
            'H' => HydrogenMassNumber,
            'C' => CarbonMassNumber,
            _ => NitrogenMassNumber,
        };

    /// <summary>Rounded down, so that no row shows the reliable threshold without being reliable.</summary>
    public static string? Probability(ChemicalShift shift)
    {
        const double Thousand = 1000;

        // Keeps a product that is whole but for floating-point error from falling to the number below.
        const double RoundingSlack = 1e-9;

        if (shift.Probability is not { } probability)
        {
            return null;
        }

        var thousandths = Math.Floor((probability * Thousand) + RoundingSlack);
        return Text.Invariant($"{thousandths / Thousand:F3}");
    }

    /// <summary>Every single atom that has the shift, with the BMRB's ambiguity code.</summary>
    public static (IReadOnlyList<string> Atoms, int Ambiguity) Iupac(ChemicalShift shift)
    {
        var type = Letter(shift);
        var stem = Stem(shift);
        var atoms = AtomGroups.Members(stem, type).ToList();
        var isOneOfPair = shift.Atom.IndexOfAny(['x', 'y']) >= 0;
        if (IsOnSideOfRing(stem, type) && (isOneOfPair || atoms.Count > 1))
        {
            return (atoms, Aromatic);
        }

        return (atoms, isOneOfPair ? Geminal : Unique);
    }

    /// <summary>
    /// As XEASY, CYANA and Sparky name them: a pseudo-atom for a group of protons, and each carbon of a pair.
    /// </summary>
    public static IReadOnlyList<string> Pseudo(ChemicalShift shift)
    {
        var stem = Stem(shift);
        var atoms = AtomGroups.Members(stem, Letter(shift)).ToList();
        var isProtonGroup = stem.Begins("H") && (atoms.Count > 1 || shift.Atom.Contains('%'));
        if (!isProtonGroup)
        {
            return atoms;
        }

        // QQ stands for two methyls, as in Val QQG.
        var prefix = atoms.Count > ProtonsInMethyl ? "QQ" : "Q";
        return [prefix + stem.Substring(1)];
    }

    /// <summary>As Sparky labels one axis of a peak.</summary>
    public static string Label(ChemicalShift shift) =>
        Text.Invariant($"{Letter(shift)}{shift.Residue}{Pseudo(shift)[0]}");

    /// <summary>The delta and epsilon atoms of Phe and Tyr, which a ring flip exchanges.</summary>
    private static bool IsOnSideOfRing(string stem, char type) => type is 'F' or 'Y' && stem is [_, 'D' or 'E', ..];

    /// <summary>The name without its %, and with the first partner for x and the second for y.</summary>
    private static string Stem(ChemicalShift shift)
    {
        var name = shift.Atom.TrimEnd('%');
        if (name is not [_, .., 'x' or 'y'])
        {
            return name;
        }

        var stem = name.Substring(0, name.Length - 1);
        var partners = AtomGroups.Partners(stem, Letter(shift));

        // A pair that is not known is numbered as a methylene's protons are.
        string[] methylene = [stem + "2", stem + "3"];
        var partner = name[name.Length - 1] == 'x' ? 0 : 1;
        return partners.ElementAtOrDefault(partner) ?? methylene[partner];
    }
}

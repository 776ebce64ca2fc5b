using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Spells NEF atom names for programs that know neither x and y nor %.</summary>
internal static class AtomSpelling
{
    private const int Unique = 1;
    private const int Geminal = 2;
    private const int Aromatic = 3;

    public static char Letter(ChemicalShift shift) =>
        AminoAcids.LetterOf(shift.ResidueType ?? "") ?? AminoAcids.Unknown;

    public static int Isotope(ChemicalShift shift) =>
        shift.Atom[0] switch
        {
            'H' => 1,
            'C' => 13,
            _ => 15,
        };

    /// <summary>Rounded down, so that no row shows the reliable threshold without being reliable.</summary>
    public static string? Probability(ChemicalShift shift) =>
        shift.Probability is { } value ? Text.Invariant($"{Math.Floor((value * 1000) + 1e-9) / 1000:F3}") : null;

    /// <summary>Every single atom that has the shift, with the BMRB's ambiguity code.</summary>
    public static (IReadOnlyList<string> Atoms, int Ambiguity) Iupac(ChemicalShift shift)
    {
        var (type, stem) = (Letter(shift), Stem(shift));
        List<string> atoms = [.. AtomGroups.Members(stem, type)];
        var swappable = shift.Atom.IndexOfAny(['x', 'y']) >= 0;
        var inRing = type is 'F' or 'Y' && stem.Length > 1 && stem[1] is 'D' or 'E';
        return (
            atoms,
            inRing && (swappable || atoms.Count > 1) ? Aromatic
            : swappable ? Geminal
            : Unique
        );
    }

    /// <summary>As XEASY, CYANA and Sparky name them: a pseudo-atom for a group of protons, and each carbon of a pair.</summary>
    public static IReadOnlyList<string> Pseudo(ChemicalShift shift)
    {
        var (type, stem) = (Letter(shift), Stem(shift));
        List<string> atoms = [.. AtomGroups.Members(stem, type)];
        return stem.Begins("H") && (atoms.Count > 1 || shift.Atom.Contains('%'))
            ? [(atoms.Count > 3 ? "QQ" : "Q") + stem.Substring(1)]
            : atoms;
    }

    /// <summary>As Sparky labels one axis of a peak.</summary>
    public static string Label(ChemicalShift shift) =>
        Text.Invariant($"{Letter(shift)}{shift.Residue}{Pseudo(shift)[0]}");

    /// <summary>The name without its %, and with the first partner for x and the second for y.</summary>
    private static string Stem(ChemicalShift shift)
    {
        var name = shift.Atom.TrimEnd('%');
        if (name is not [_, .., 'x' or 'y'])
        {
            return name;
        }

        var (stem, partner) = (name.Substring(0, name.Length - 1), name[name.Length - 1] - 'x');
        return AtomGroups.Partners(stem, Letter(shift)).ElementAtOrDefault(partner) ?? stem + "23"[partner];
    }
}

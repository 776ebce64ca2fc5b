using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Spells oxidised Cys, the forms of His and cis peptide bonds for each program.</summary>
/// <remarks>A neutral His with its proton on ND1 is the plain HIS of both NEF and CYANA.</remarks>
internal static class VariantSpelling
{
    private const ResidueVariant Charged = ResidueVariant.ProtonOnND1 | ResidueVariant.ProtonOnNE2;

    public static bool IsCis(Residue residue) => residue.Variant.HasFlag(ResidueVariant.Cis);

    /// <summary>The protons that the residue has more or fewer than NEF's default form; null for that form.</summary>
    public static string? Nef(Residue residue) =>
        SideChain(residue) switch
        {
            ResidueVariant.Oxidised => "-HG",
            ResidueVariant.ProtonOnNE2 => "-HD1,+HE2",
            Charged => "+HE2",
            _ => null,
        };

    /// <summary>The name in CYANA's residue library.</summary>
    public static string Cyana(Residue residue)
    {
        var name = SideChain(residue) switch
        {
            ResidueVariant.Oxidised => "CYSS",
            ResidueVariant.ProtonOnNE2 => "HIST",
            Charged => "HIS+",
            _ => residue.Type,
        };
        return IsCis(residue) ? "c" + name : name;
    }

    /// <summary>TALOS has small letters for two forms, and no mark for the others.</summary>
    public static char Talos(Residue residue) =>
        SideChain(residue) is ResidueVariant.Oxidised or Charged
            ? char.ToLowerInvariant(residue.Letter)
            : residue.Letter;

    /// <summary>The variants that a residue of this type can have.</summary>
    public static ResidueVariant PossibleFor(char letter) =>
        letter switch
        {
            'C' => ResidueVariant.Cis | ResidueVariant.Oxidised,
            'H' => ResidueVariant.Cis | Charged,
            _ => ResidueVariant.Cis,
        };

    private static ResidueVariant SideChain(Residue residue) =>
        residue.Variant & PossibleFor(residue.Letter) & ~ResidueVariant.Cis;
}

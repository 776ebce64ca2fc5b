using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a NEF residue variant: the atoms that a residue has (+) or lacks (-) beside its usual form.</summary>
internal static class NefVariant
{
    /// <param name="atoms">Such as -HD1,+HE2.</param>
    /// <param name="cisFlag">NEF writes true, and NMR-STAR yes.</param>
    public static ResidueVariant Read(TextLine line, string? atoms, string? cisFlag)
    {
        var changes = (atoms ?? "").ToUpperInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (Array.Exists(changes, change => change is ['+' or '-', not 'H', ..]))
        {
            line.Warn($"of the variant {TextLine.Quote(atoms!)}, atoms other than protons are passed over.");
        }

        var cis = cisFlag.Is("true") || cisFlag.Is("yes") ? ResidueVariant.Cis : ResidueVariant.None;
        var oxidised = changes.Contains("-HG") ? ResidueVariant.Oxidised : ResidueVariant.None;
        return cis | oxidised | RingProtons(changes);
    }

    /// <summary>NEF's usual His has HD1 and lacks HE2.</summary>
    private static ResidueVariant RingProtons(string[] changes)
    {
        if (changes.Contains("-HD1"))
        {
            return ResidueVariant.ProtonOnNE2;
        }

        if (changes.Contains("+HE2"))
        {
            return ResidueNames.ChargedHistidine;
        }

        return changes.Contains("+HD1") || changes.Contains("-HE2") ? ResidueVariant.ProtonOnND1 : ResidueVariant.None;
    }
}

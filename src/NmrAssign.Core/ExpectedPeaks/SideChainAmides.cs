using NmrAssign.Proteins;

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// The NH2 of Asn and Gln shows in amide-detected spectra as if its side chain were the residue before it. A
/// 15N-HSQC also shows the indole NH of Trp.
/// </summary>
internal static class SideChainAmides
{
    /// <summary>The carbons before a backbone amide, whose places a group's carbons take in turn.</summary>
    private static readonly string[] Places = ["C", "CA", "CB"];

    private static readonly Dictionary<char, (string Nitrogen, string[] Carbons)> Groups = new()
    {
        ['N'] = ("ND2", ["CG", "CB", "CA"]),
        ['Q'] = ("NE2", ["CD", "CG", "CB"]),
        ['W'] = ("NE1", []),
    };

    /// <summary>The atoms of a residue's side-chain group that take the place of a pathway's atom.</summary>
    public static List<Atom> StandIns(Molecule molecule, int position, RelativeAtom relative)
    {
        if (!Groups.TryGetValue(molecule.Sequence.Letters[position], out var group))
        {
            return [];
        }

        var place = Array.FindIndex(Places, carbon => relative.Name == carbon || relative.Name == $"H{carbon[1..]}");
        var carrierName = relative switch
        {
            { Offset: 0, Name: "H" or "N" } => group.Nitrogen,
            { Offset: -1, Name: not "H" } => group.Carbons.ElementAtOrDefault(place),
            _ => null,
        };
        if (carrierName is null || molecule.Find(position, carrierName) is not { } carrier)
        {
            return [];
        }

        return relative.Name[0] == 'H' ? [.. carrier.Protons] : [carrier];
    }
}

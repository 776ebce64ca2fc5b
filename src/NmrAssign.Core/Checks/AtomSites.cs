using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>The atoms of a residue that can each give a shift. A methyl's protons are one site, such as HD1%.</summary>
internal static class AtomSites
{
    private static readonly Dictionary<char, string[]> ByType = ShiftStatistics.Atoms.ToDictionary(
        type => type.Key,
        type => Merged([.. type.Select(atom => atom.Atom)])
    );

    public static IReadOnlyList<string> At(ProteinSequence sequence, int position) =>
        ByType.TryGetValue(sequence.LetterAt(position), out var sites)
            ? [.. sites.Where(site => sequence.HasAmide(position) || site is not ("H" or "N"))]
            : [];

    /// <summary>The shift that stands for each site, or null. HBx fills one of HB2 and HB3, and HB% fills both.</summary>
    public static ChemicalShift?[] Fill(IReadOnlyList<string> sites, IEnumerable<ChemicalShift> shifts)
    {
        var filled = new ChemicalShift?[sites.Count];
        static bool IsOneOfPair(ChemicalShift shift) => shift.Atom.Any(char.IsLower);
        foreach (var shift in shifts.OrderBy(IsOneOfPair))
        {
            var kind = new RelativeAtom(shift.Atom.TrimEnd('%', 'x', 'y'), 0);
            var open = Enumerable
                .Range(0, sites.Count)
                .Where(k => filled[k] is null && (kind.Covers(sites[k]) || sites[k] == Stem(shift.Atom) + "%"))
                .Take(IsOneOfPair(shift) ? 1 : sites.Count);
            foreach (var k in open.ToList())
            {
                filled[k] = shift;
            }
        }

        return filled;
    }

    private static string Stem(string atom) =>
        atom.TrimEnd('%') is { Length: > 0 } name && char.IsDigit(atom[atom.Length - 1])
            ? name.Substring(0, name.Length - 1)
            : atom;

    private static string[] Merged(string[] atoms) =>
        [
            .. atoms
                .GroupBy(Stem)
                .SelectMany(group =>
                    group.Key[0] == 'H' && group.Count(atom => atom != group.Key) == 3
                        ? [group.Key + "%"]
                        : group.ToArray()
                ),
        ];
}

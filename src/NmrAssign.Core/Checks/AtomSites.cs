using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>
/// The atoms of a residue that can each give a shift. A methyl's protons are one site, such as HD1%. Unlike in a
/// <see cref="ResidueTemplate"/>, the two sides of a Phe or Tyr ring are separate, and atoms that are hardly ever
/// assigned are left out.
/// </summary>
internal static class AtomSites
{
    private const int ProtonsInMethyl = 3;

    private static readonly Dictionary<char, List<string>> ByType = ShiftStatistics.Atoms.ToDictionary(
        type => type.Key,
        type => MergeMethyls(type.Select(statistic => statistic.Atom))
    );

    /// <summary>None for a residue of unknown type.</summary>
    public static IReadOnlyList<string> At(ProteinSequence sequence, int position)
    {
        if (!ByType.TryGetValue(sequence.LetterAt(position), out var sites))
        {
            return [];
        }

        return [.. sites.Where(site => sequence.HasAmide(position) || site is not ("H" or "N"))];
    }

    /// <summary>The shift that stands for each site, or null. HBx fills one of HB2 and HB3; HB% fills both.</summary>
    public static ChemicalShift?[] Fill(IReadOnlyList<string> sites, IEnumerable<ChemicalShift> shifts)
    {
        var filled = new ChemicalShift?[sites.Count];

        // Names with x or y come last, and take what the others leave.
        foreach (var shift in shifts.OrderBy(IsEitherPartner))
        {
            for (var site = 0; site < sites.Count; site++)
            {
                if (filled[site] is not null || !MayFill(shift.Atom, sites[site]))
                {
                    continue;
                }

                filled[site] = shift;
                if (IsEitherPartner(shift))
                {
                    break;
                }
            }
        }

        return filled;
    }

    private static bool IsEitherPartner(ChemicalShift shift) => shift.Atom.Any(char.IsLower);

    private static bool MayFill(string atom, string site)
    {
        var kind = new RelativeAtom(atom.TrimEnd('%', 'x', 'y'), 0);
        var isProtonOfThatMethyl = site == WithoutLastDigit(atom) + "%";
        return kind.Covers(site) || isProtonOfThatMethyl;
    }

    private static string WithoutLastDigit(string atom) =>
        atom.Length > 0 && char.IsDigit(atom[atom.Length - 1]) ? atom.Substring(0, atom.Length - 1) : atom;

    private static List<string> MergeMethyls(IEnumerable<string> atoms)
    {
        var sites = new List<string>();
        foreach (var group in atoms.GroupBy(WithoutLastDigit))
        {
            var stem = group.Key;
            if (stem[0] == 'H' && group.Count(atom => atom != stem) == ProtonsInMethyl)
            {
                sites.Add(stem + "%");
            }
            else
            {
                sites.AddRange(group);
            }
        }

        return sites;
    }
}

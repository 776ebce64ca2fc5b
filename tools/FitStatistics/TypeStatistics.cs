using MathNet.Numerics.Statistics;

namespace FitStatistics;

/// <summary>The figures of each type that take no account of structure: its abundance, and its single atoms.</summary>
internal static class TypeStatistics
{
    /// <summary>An atom is left out if it is assigned in less than this share of its type's residues.</summary>
    private const double RarestAtom = 0.08;

    // A pair of atoms is listed if this many residues have both, and its correlation is this strong.
    private const int FewestPairs = 100;
    private const double WeakestCorrelation = 0.2;
    private const int CorrelationDecimals = 2;

    public static void Write(List<Observation> residues, Table table)
    {
        table.Comment("type: type, abundance, deuterium isotope shifts of CA and CB");
        foreach (var type in Codes.StandardTypes)
        {
            var abundance = Observation.Share(residues, residue => residue.Letter == type);
            var (alpha, beta) = Deuteration.IsotopeShift(type);
            table.Add(["type", type], [abundance, alpha, beta]);
        }

        table.Comment("atom: type, atom, centre, scale. pair: type, two atoms, their rank correlation");
        foreach (var type in Codes.StandardTypes)
        {
            var members = residues.FindAll(residue => residue.Letter == type);
            var atoms = CommonAtoms(members);
            WriteAtoms(type, atoms, members, table);
            WritePairs(type, atoms.FindAll(atom => !RepeatsMethyl(type, atom, atoms)), members, table);
        }
    }

    private static List<string> CommonAtoms(List<Observation> residues) =>
        residues
            .SelectMany(residue => residue.Shifts.Keys)
            .CountBy(atom => atom)
            .Where(count => count.Value >= RarestAtom * residues.Count)
            .Select(count => count.Key)
            .Order(StringComparer.Ordinal)
            .ToList();

    /// <summary>A methyl is deposited as three equal rows, such as HB1 to HB3; the first stands for all.</summary>
    private static bool RepeatsMethyl(char type, string atom, List<string> atoms)
    {
        // Trp has no methyl: its numbered atoms belong to the ring.
        if (type == Codes.Tryptophan || atom.Length <= 2 || atom.EndsWith('1'))
        {
            return false;
        }

        var stem = atom[..^1];
        return "123".All(digit => atoms.Contains(stem + digit));
    }

    private static void WriteAtoms(char type, List<string> atoms, List<Observation> residues, Table table)
    {
        foreach (var atom in atoms)
        {
            var fit = StudentFit.Of(residues, residue => [residue.Shift(atom)]);
            table.Add(["atom", type, atom], [fit.Mean[0], Math.Sqrt(fit.Scale[0, 0])]);
        }
    }

    private static void WritePairs(char type, List<string> atoms, List<Observation> residues, Table table)
    {
        foreach (var (index, first) in atoms.Index())
        {
            foreach (var second in atoms.Skip(index + 1))
            {
                var correlation = RankCorrelation(first, second, residues);
                if (Math.Abs(correlation) >= WeakestCorrelation)
                {
                    table.Add(["pair", type, first, second], [Math.Round(correlation, CorrelationDecimals)]);
                }
            }
        }
    }

    /// <summary>0 if too few residues have both atoms.</summary>
    private static double RankCorrelation(string first, string second, List<Observation> residues)
    {
        var withBoth = residues
            .Select(residue => residue.Shifts)
            .Where(shifts => shifts.ContainsKey(first) && shifts.ContainsKey(second))
            .ToList();
        if (withBoth.Count < FewestPairs)
        {
            return 0;
        }

        return Correlation.Spearman(
            withBoth.Select(shifts => shifts[first]),
            withBoth.Select(shifts => shifts[second])
        );
    }
}

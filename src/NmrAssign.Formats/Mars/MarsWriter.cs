using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Mars;

/// <summary>Writes the shift table of MARS: a row for each spin system, and a column for each atom.</summary>
internal static class MarsWriter
{
    private const int CellWidth = 8;
    private const string MissingShift = "-";

    private static readonly RelativeAtom[] AmideColumns = [RelativeAtom.AmideProton, RelativeAtom.AmideNitrogen];

    /// <summary>With the amide, all that MARS knows.</summary>
    private static readonly RelativeAtom[] LinkColumns =
    [
        .. "CA CB C HA".Split(' ').SelectMany(name => new RelativeAtom[] { new(name, 0), new(name, -1) }),
    ];

    public static string Write(IReadOnlyList<SpinSystem> systems, Action<string> warn)
    {
        var names = RowNames(systems);
        var nameWidth = names.Max(name => name.Length);
        var rows = systems.Select(ShiftsOf).ToList();
        var filled = LinkColumns.Where(atom => rows.Any(row => row.ContainsKey(atom)));
        var atoms = AmideColumns.Concat(filled).ToList();
        var leftOut = rows.SelectMany(row => row.Keys).Except(atoms).ToList();
        if (leftOut.Count > 0)
        {
            warn($"MARS has no column for {string.Join(", ", leftOut)}, so these shifts are left out. CSV holds them.");
        }

        var text = new StringBuilder();
        text.Append(Row("", nameWidth, atoms.Select(Heading)));
        for (var k = 0; k < systems.Count; k++)
        {
            text.Append(Row(names[k], nameWidth, atoms.Select(atom => Cell(rows[k], atom))));
        }

        return text.ToString();
    }

    /// <summary>MARS has one HA for a residue. Where there is none, the mean of HA2 and HA3 stands in.</summary>
    private static Dictionary<RelativeAtom, double> ShiftsOf(SpinSystem system)
    {
        var shifts = system.Readings[0].Atoms.ToList();
        bool Has(RelativeAtom atom) => shifts.Exists(item => item.Atom == atom);

        RelativeAtom ColumnOf(RelativeAtom atom)
        {
            var alpha = atom with { Name = "HA" };
            return alpha.Covers(atom.Name) && !Has(alpha) ? alpha : atom;
        }

        var byColumn = shifts.GroupBy(item => ColumnOf(item.Atom), item => item.Shift);
        return byColumn.ToDictionary(column => column.Key, column => column.Average());
    }

    private static string Cell(Dictionary<RelativeAtom, double> row, RelativeAtom atom) =>
        row.TryGetValue(atom, out var shift) ? Text.Invariant($"{shift:F3}") : MissingShift;

    /// <summary>A name must be one word, and must not look like a comment.</summary>
    private static List<string> RowNames(IReadOnlyList<SpinSystem> systems)
    {
        var names = systems.Select(system => Regex.Replace(system.Id, @"\s|^#", "_")).ToList();
        if (OutputNames.FirstRepeated(names, StringComparer.Ordinal) is { } repeated)
        {
            throw new NmrDataException(
                $"Several spin systems would be named '{repeated}' in a MARS table, whose names cannot hold spaces."
            );
        }

        return names;
    }

    /// <summary>MARS calls the carbonyl carbon CO.</summary>
    private static string Heading(RelativeAtom atom)
    {
        var renamed = atom.Name == "C" ? atom with { Name = "CO" } : atom;
        return renamed.ToString();
    }

    private static string Row(string name, int nameWidth, IEnumerable<string> cells) =>
        name.PadRight(nameWidth) + TextColumns.RightAligned(cells, CellWidth) + "\n";
}

using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Mars;

/// <summary>Writes the shift table of MARS: a row for each spin system, and a column for each atom.</summary>
internal static class MarsWriter
{
    private const int CellWidth = 8;
    private const string MissingShift = "-";

    public static string Write(IReadOnlyList<SpinSystem> systems)
    {
        var names = RowNames(systems);
        var nameWidth = names.Max(name => name.Length);
        var atoms = SpinSystemRows.Columns(systems);
        var text = new StringBuilder();
        text.Append(Row("", nameWidth, atoms.Select(Heading)));
        for (var k = 0; k < systems.Count; k++)
        {
            var cells = atoms.Select(atom => SpinSystemRows.Cell(systems[k], atom) ?? MissingShift);
            text.Append(Row(names[k], nameWidth, cells));
        }

        return text.ToString();
    }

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

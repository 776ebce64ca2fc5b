using System.Text.RegularExpressions;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Mars;

internal static class MarsWriter
{
    public static string Write(IReadOnlyList<SpinSystem> systems)
    {
        // A name must be one word, and must not look like a comment.
        var names = systems.Select(system => Regex.Replace(system.Id, @"\s|^#", "_")).ToList();
        if (names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new NmrDataException(
                $"Several spin systems would be named '{twice.Key}' in a MARS table, whose names cannot hold spaces."
            );
        }

        var (atoms, width) = (SpinSystemRows.Columns(systems), names.Max(name => name.Length));
        string Row(string name, IEnumerable<string> cells) =>
            name.PadRight(width) + string.Concat(cells.Select(cell => " " + cell.PadLeft(8))) + "\n";
        return Row("", atoms.Select(atom => (atom.Name == "C" ? atom with { Name = "CO" } : atom).ToString()))
            + string.Concat(
                systems.Select(
                    (system, k) => Row(names[k], atoms.Select(atom => SpinSystemRows.Cell(system, atom) ?? "-"))
                )
            );
    }
}

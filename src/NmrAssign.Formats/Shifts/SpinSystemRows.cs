using System.Text.RegularExpressions;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Collects and checks the spin systems of a table, whatever its layout.</summary>
internal sealed class SpinSystemRows(TextFile file)
{
    private static readonly string[] UsualOrder = ["H", "N", "CA", "CB", "C", "HA"];

    private readonly List<SpinSystem> systems = [];
    private readonly Dictionary<string, int> lines = new(StringComparer.Ordinal);

    /// <summary>Takes CA-1, CA(i-1), CAi-1, PreviousCA and CA(i) alike.</summary>
    public static RelativeAtom? AtomOf(string name) =>
        RelativeAtom.Parse(
            name.Begins("Previous")
                ? name.Substring("Previous".Length) + "-1"
                : Regex.Replace(
                    name.ToUpperInvariant().Replace(" ", "").Replace("(PPM)", ""),
                    @"_?\(?I([+-]1)?\)?$",
                    "$1"
                )
        );

    /// <summary>The atoms that a table of these spin systems needs.</summary>
    public static List<RelativeAtom> Columns(IEnumerable<SpinSystem> systems) =>
        [
            .. systems
                .SelectMany(system => system.Readings[0].Atoms.Select(item => item.Atom))
                .Union([RelativeAtom.AmideProton, RelativeAtom.AmideNitrogen])
                .OrderBy(atom => (uint)Array.IndexOf(UsualOrder, atom.Name))
                .ThenBy(atom => atom.Name, StringComparer.Ordinal)
                .ThenBy(atom => atom.Offset > 0 ? 2 : -atom.Offset),
        ];

    public static string? Cell(SpinSystem system, RelativeAtom atom) =>
        system.Shifts.TryGetValue(atom.ToString(), out var shift) ? Text.Invariant($"{shift:F3}") : null;

    public void Add(TextLine line, string id, IEnumerable<(RelativeAtom Atom, string? Cell)> cells) =>
        Add(
            line,
            id,
            cells
                .Where(item => !CsvText.MeansMissing(item.Cell ?? ""))
                .Select(item => (item.Atom, line.NumberFrom(item.Cell!, $"the shift of {item.Atom}")))
        );

    public void Add(TextLine line, string id, IEnumerable<(RelativeAtom Atom, double Shift)> shifts)
    {
        if (id.Length == 0 || lines.ContainsKey(id))
        {
            throw line.Fail(
                id.Length == 0
                    ? "the row has no name."
                    : Text.Invariant($"the name {TextLine.Quote(id)} is already used on line {lines[id]}.")
            );
        }

        lines[id] = line.Number;
        systems.Add(new SpinSystem(id, [new SpinSystemReading(shifts, 1)]));
    }

    /// <summary>One impossible value is a slip, which the engines can pass over. A column of them is a wrong header.</summary>
    public List<SpinSystem> Finish()
    {
        foreach (
            var column in systems
                .SelectMany(system => system.Readings[0].Atoms.Select(item => (system.Id, item.Atom, item.Shift)))
                .GroupBy(item => item.Atom)
        )
        {
            var (low, high) = column.Key.Name switch
            {
                "H" => (2, 20),
                "N" => (60, 200),
                "C" => (150, 200),
                "CA" or "CB" => (5, 100),
                _ => column.Key.Nucleus == 'H' ? (-5, 20) : (1, 300),
            };
            var strays = column.Where(item => item.Shift < low || item.Shift > high).ToList();
            foreach (var (id, atom, shift) in strays)
            {
                var cause = Text.Invariant(
                    $"{shift} ppm cannot be the shift of {atom}. Check the header, and write - for a missing value."
                );
                file.Warn(strays.Count <= column.Count() / 2 ? cause : throw file.Fail(cause, lines[id]), lines[id]);
            }
        }

        return systems.Count > 0 ? systems : throw file.Fail("the table has no rows.");
    }
}

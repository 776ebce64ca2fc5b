using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Collects and checks the spin systems of a table, whatever its layout.</summary>
internal sealed class SpinSystemRows(TextFile file)
{
    private const string PreviousPrefix = "Previous";

    private static readonly string[] UsualAtomOrder = ["H", "N", "CA", "CB", "C", "HA"];
    private static readonly int[] UsualOffsetOrder = [0, -1, 1];

    /// <summary>The (i-1), _i-1 or (i) that follows an atom's name, in capitals.</summary>
    private static readonly Regex ResidueSuffix = new(@"_?\(?I(?<offset>[+-]1)?\)?$");

    private readonly List<SpinSystem> systems = [];
    private readonly Dictionary<string, int> lineOfId = new(StringComparer.Ordinal);

    /// <summary>Takes CA-1, CA(i-1), CAi-1, PreviousCA and CA(i) alike. Null for a name that is no atom's.</summary>
    public static RelativeAtom? AtomOf(string name)
    {
        if (name.Begins(PreviousPrefix))
        {
            return RelativeAtom.Parse(name.Substring(PreviousPrefix.Length) + "-1");
        }

        var plain = ShiftCells.PlainAtom(name);
        return RelativeAtom.Parse(ResidueSuffix.Replace(plain, "${offset}"));
    }

    /// <summary>The atoms that a table of these spin systems needs.</summary>
    public static List<RelativeAtom> Columns(IEnumerable<SpinSystem> systems)
    {
        var atoms = systems.SelectMany(system => system.Readings[0].Atoms).Select(item => item.Atom);
        return atoms
            .Union([RelativeAtom.AmideProton, RelativeAtom.AmideNitrogen])
            .OrderBy(atom => PlaceOrLast(UsualAtomOrder, atom.Name))
            .ThenBy(atom => atom.Name, StringComparer.Ordinal)
            .ThenBy(atom => PlaceOrLast(UsualOffsetOrder, atom.Offset))
            .ToList();
    }

    /// <summary>Null for a shift that the spin system lacks.</summary>
    public static string? Cell(SpinSystem system, RelativeAtom atom) =>
        system.Shifts.TryGetValue(atom.ToString(), out var shift) ? Text.Invariant($"{shift:F3}") : null;

    public void Add(TextLine line, string id, IEnumerable<(RelativeAtom Atom, string? Cell)> cells)
    {
        if (ShiftCells.IsSummary(line, id))
        {
            return;
        }

        var filled = cells.Where(item => !ShiftCells.MeansMissing(item.Cell ?? ""));
        Add(line, id, filled.Select(item => (item.Atom, line.NumberFrom(item.Cell!, $"the shift of {item.Atom}"))));
    }

    public void Add(TextLine line, string id, IEnumerable<(RelativeAtom Atom, double Shift)> shifts)
    {
        if (id.Length == 0)
        {
            throw line.Fail("the row has no name.");
        }

        if (lineOfId.TryGetValue(id, out var earlierLine))
        {
            throw line.Fail(Text.Invariant($"the name {TextLine.Quote(id)} is already used on line {earlierLine}."));
        }

        lineOfId[id] = line.Number;
        systems.Add(new SpinSystem(id, [new SpinSystemReading(shifts, 1)]));
    }

    public List<SpinSystem> Finish()
    {
        if (systems.Count == 0)
        {
            throw file.Fail("the table has no rows.");
        }

        foreach (var column in systems.SelectMany(ValuesOf).GroupBy(value => value.Atom))
        {
            CheckColumn([.. column]);
        }

        return systems;
    }

    private static int PlaceOrLast<T>(T[] order, T item)
    {
        var place = Array.IndexOf(order, item);
        return place >= 0 ? place : order.Length;
    }

    private IEnumerable<TableValue> ValuesOf(SpinSystem system) =>
        system.Readings[0].Atoms.Select(item => new TableValue(lineOfId[system.Id], item.Atom, item.Shift));

    /// <summary>
    /// One impossible value is a slip, which the engines can pass over. A column of them is a wrong header.
    /// </summary>
    private void CheckColumn(List<TableValue> column)
    {
        var impossible = column.FindAll(value => !PossibleShifts.Include(value.Atom.Name, value.Shift));
        foreach (var value in impossible)
        {
            var cause =
                Text.Invariant($"{value.Shift} ppm cannot be the shift of {value.Atom}. ")
                + "Check the header, and write - for a missing value.";
            if (impossible.Count > column.Count / 2)
            {
                throw file.Fail(cause, value.Line);
            }

            file.Warn(cause, value.Line);
        }
    }

    private sealed record TableValue(int Line, RelativeAtom Atom, double Shift);
}

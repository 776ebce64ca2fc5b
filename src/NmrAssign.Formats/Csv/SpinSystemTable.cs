using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Csv;

/// <summary>Spin systems as a table with a row each and a column per atom.</summary>
internal static class SpinSystemTable
{
    private const string Id = "Id";

    /// <summary>Null for any other file.</summary>
    public static List<SpinSystem>? Read(TextFile file)
    {
        var table = DelimitedTable.Find(file, ColumnOf, HasAtoms);
        if (table is null || IsMars(table))
        {
            return null;
        }

        if (table.UnknownHeadings.Any())
        {
            var unknown = FilePart.Names(table.UnknownHeadings);
            table.Header.Warn($"the columns {unknown} name no atom such as N, H, CA or CA-1, and are left out.");
        }

        var atoms = table.Columns.Names.Select(RelativeAtom.Parse).OfType<RelativeAtom>().ToList();
        var systems = new SpinSystemRows(file);
        var rowNumber = 0;
        foreach (var row in table.Rows().Where(row => !ShiftCells.AreDecoration(row.Cells)))
        {
            if (row.Cells.Length == 1)
            {
                throw row.Line.Fail("the row has one cell. Is it separated in another way than the header?");
            }

            rowNumber++;
            systems.Add(row.Line, IdOf(row, rowNumber), atoms.Select(atom => (atom, row[atom.ToString()])));
        }

        return systems.Finish();
    }

    public static string Write(IReadOnlyList<SpinSystem> systems)
    {
        var atoms = SpinSystemRows.Columns(systems);
        List<string?[]> rows =
        [
            [Id, .. atoms.Select(atom => atom.ToString())],
        ];
        foreach (var system in systems)
        {
            rows.Add([CsvText.Guard(system.Id), .. atoms.Select(atom => SpinSystemRows.Cell(system, atom))]);
        }

        return CsvText.Write(rows);
    }

    private static bool HasAtoms(ColumnHeader columns) =>
        columns.Names.Count(name => name is not (DelimitedTable.UnknownColumn or Id)) >= 2;

    /// <summary>Tabs between a name and plain atoms are MARS's layout.</summary>
    private static bool IsMars(DelimitedTable table)
    {
        if (table.Delimiter != "\t")
        {
            return false;
        }

        var afterName = table.Header.Content.Trim().Split('\t').Skip(1);
        return !table.Columns.Has(Id) || afterName.All(heading => RelativeAtom.Parse(heading.Trim()) is not null);
    }

    private static string? ColumnOf(string heading)
    {
        var letters = string.Concat(heading.Where(char.IsLetter)).ToUpperInvariant();
        return letters is "ID" or "NAME" or "SPINSYSTEM" ? Id : SpinSystemRows.AtomOf(heading)?.ToString();
    }

    /// <summary>Without a column of ids, a first column that is no atom serves, or else the row's number.</summary>
    private static string IdOf(DelimitedRow row, int rowNumber)
    {
        if (row.Columns.Has(Id))
        {
            return row[Id] ?? "";
        }

        return row.Columns.Names[0] == DelimitedTable.UnknownColumn ? row.Cells[0] : Text.Invariant($"{rowNumber}");
    }
}

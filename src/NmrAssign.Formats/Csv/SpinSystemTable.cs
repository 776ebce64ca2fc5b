using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Csv;

/// <summary>Spin systems as a table with a row each and a column per atom.</summary>
internal static class SpinSystemTable
{
    private const string Id = "Id";

    /// <summary>Null for any other file. Tabs between a name and plain atoms are MARS's layout.</summary>
    public static List<SpinSystem>? Read(TextFile file)
    {
        var table = DelimitedTable.Find(file, ColumnOf, columns =>
            columns.Names.Count(name => name is not ("" or Id)) >= 2
        );
        if (table is null || IsMars(table))
        {
            return null;
        }

        if (table.PassedOver.Any())
        {
            table.Header.Warn(
                $"the columns {FilePart.Names(table.PassedOver)} name no atom such as N, H, CA or CA-1, and are left out."
            );
        }

        var atoms = table.Columns.Names.Select(RelativeAtom.Parse).OfType<RelativeAtom>().ToList();
        var rows = new SpinSystemRows(file);
        foreach (var (row, index) in table.Rows().Select((row, index) => (row, index)))
        {
            if (row.Cells.Length == 1)
            {
                throw row.Line.Fail("the row has one cell. Is it separated in another way than the header?");
            }

            var id =
                table.Columns.Has(Id) ? row[Id]
                : table.Columns.Names[0].Length == 0 ? row.Cells[0]
                : Text.Invariant($"{index + 1}");
            rows.Add(row.Line, id ?? "", atoms.Select(atom => (atom, row[atom.ToString()])));
        }

        return rows.Finish();
    }

    public static string Write(IReadOnlyList<SpinSystem> systems)
    {
        var atoms = SpinSystemRows.Columns(systems);
        return CsvText.Write(
            systems
                .Select(
                    string?[] (system) =>
                        [CsvText.Guard(system.Id), .. atoms.Select(atom => SpinSystemRows.Cell(system, atom))]
                )
                .Prepend([Id, .. atoms.Select(atom => atom.ToString())])
        );
    }

    private static bool IsMars(DelimitedTable table) =>
        table.Delimiter == "\t"
        && (
            !table.Columns.Has(Id)
            || table
                .Header.Content.Trim()
                .Split('\t')
                .Skip(1)
                .All(heading => RelativeAtom.Parse(heading.Trim()) is not null)
        );

    private static string? ColumnOf(string heading) =>
        string.Concat(heading.Where(char.IsLetter)).ToUpperInvariant() is "ID" or "NAME" or "SPINSYSTEM"
            ? Id
            : SpinSystemRows.AtomOf(heading)?.ToString();
}

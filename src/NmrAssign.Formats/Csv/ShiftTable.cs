using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using static NmrAssign.Formats.Csv.ShiftColumns;

namespace NmrAssign.Formats.Csv;

/// <summary>Shifts as a table: a row per atom (ours, CcpNmr's, SHIFTX2's) or a column per atom (UCBShift's).</summary>
internal static class ShiftTable
{
    private static readonly string[] WrittenHeader =
    [
        ShiftColumns.Residue,
        ResidueType,
        Atom,
        Shift,
        Probability,
        Reliable,
    ];

    public static string Write(IEnumerable<ChemicalShift> shifts) =>
        CsvText.Write([WrittenHeader, .. shifts.Select(WrittenCells)]);

    /// <summary>Only a table with a row per atom: one with a column per atom could also hold spin systems.</summary>
    public static bool Recognises(TextFile file) => Find(file) is { } table && table.Columns.Has(Shift);

    public static List<ChemicalShift> Read(TextFile file) => AssignedShifts.From(file, Rows(file));

    public static List<ShiftRow> Rows(TextFile file)
    {
        var table = Find(file)
            ?? FindWithoutResidueHeading(file)
            ?? FindAligned(file)
            ?? throw file.Fail(
                "this is not a shift list in any known format: no header with the columns Residue, Atom and Shift, "
                    + "or with Residue and a column for each atom."
            );

        var isUcbShift = AreUcbShifts(table.Header);
        var unused = table.UnknownHeadings.Where(heading => !IsHarmless(heading)).ToList();
        if (unused.Count > 0 && !isUcbShift)
        {
            table.Header.Warn($"the columns {FilePart.Names(unused)} are not understood, and are left out.");
        }

        var rows = table
            .Rows(allowSpareCells: isUcbShift)
            .Where(row => !ShiftCells.AreDecoration(row.Cells) && !ShiftCells.IsSummary(row.Line, row.Cells[0]));
        var shifts = table.Columns.Has(Shift)
            ? rows.Select(row => ReadShift(row, row[Atom], row[Shift])).ToList()
            : rows.SelectMany(ReadResidue).ToList();
        return ShiftTableResidues.WithPlainLabels(table, shifts);
    }

    private static string?[] WrittenCells(ChemicalShift shift) =>
        [
            Text.Invariant($"{shift.Residue}"),
            CsvText.Guard(shift.ResidueType),
            CsvText.Guard(shift.Atom),
            Text.Invariant($"{shift.Shift:F3}"),
            AtomSpelling.Probability(shift),
            shift.Reliable.ToString(),
        ];

    private static DelimitedTable? Find(TextFile file) => DelimitedTable.Find(file, Of, Suffice);

    private static DelimitedTable? FindAligned(TextFile file) =>
        AlignedShiftTable.WithTabs(file) is { } withTabs ? Find(withTabs) : null;

    /// <summary>A first column without a heading holds residues if it names their types.</summary>
    private static DelimitedTable? FindWithoutResidueHeading(TextFile file)
    {
        var table = DelimitedTable.Find(file, Of, columns => AtomColumns(columns).Count >= 2);
        if (table is null || !table.Header.Content.TrimStart(' ').Begins(table.Delimiter))
        {
            return null;
        }

        if (!table.Rows().Take(2).Any(row => ResidueLabel.NamesAminoAcid(row.Cells[0])))
        {
            return null;
        }

        var header = table.Header with { Content = ShiftColumns.Residue + table.Header.Content };
        return Find(file.Part([header, .. file.Lines.Where(line => line.Number > header.Number)]));
    }

    /// <summary>A row with a column for each atom, in which 0 is a placeholder.</summary>
    private static IEnumerable<ShiftRow> ReadResidue(DelimitedRow row)
    {
        foreach (var (column, atom) in AtomColumns(row.Columns))
        {
            if (row[column] is not { } cell || ShiftCells.MeansMissing(cell))
            {
                continue;
            }

            if (atom is ['H', _, ..] && cell.Split('/') is [var first, var second])
            {
                yield return ReadShift(row, atom + "x", first.Trim());
                yield return ReadShift(row, atom + "y", second.Trim());
                continue;
            }

            var shift = ReadShift(row, atom, cell);
            if (shift.Shift is { } ppm and not 0 && atom[0] != 'Q' && !PossibleShifts.Include(atom, ppm))
            {
                row.Line.Warn(Text.Invariant($"{ppm} ppm cannot be the shift of {atom}. Check the header."));
            }

            yield return shift.Shift == 0 ? shift with { Shift = null } : shift;
        }
    }

    private static ShiftRow ReadShift(DelimitedRow row, string? atom, string? cell)
    {
        var (code, type, atomInLabel) = ShiftTableResidues.ResidueOf(row);
        var probability = row.Line.OptionalNumberFrom(row[Probability], "the probability");
        var value = cell is null || ShiftCells.MeansMissing(cell) ? null : cell;
        var ppm = row.Line.OptionalNumberFrom(value, "the shift");
        var shift = Math.Abs(ppm ?? 0) < ShiftCells.Placeholder ? ppm : null;
        if (probability is < 0 or > 1)
        {
            throw row.Line.Fail($"the probability {row[Probability]} is not between 0 and 1.");
        }

        return new ShiftRow(row.Line, code, type, atom ?? atomInLabel ?? "", shift)
        {
            Chain = row.Value(Chain),
            Uncertainty = TextLine.ParseNumber(row[Error]),
            Probability = probability,
            Reliable = ReadReliable(row),
            Swappable = ShiftRow.MeansSwappable(row[Ambiguity]),
        };
    }

    private static bool? ReadReliable(DelimitedRow row)
    {
        if (row[Reliable] is not { } cell)
        {
            return null;
        }

        return cell.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" => true,
            "FALSE" or "NO" or "0" => false,
            _ => throw row.Line.Fail($"Reliable must be True or False, not {TextLine.Quote(cell)}."),
        };
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Csv;

/// <summary>Shifts as a table: a row per atom (ours, CcpNmr's, SHIFTX2's) or a column per atom (UCBShift's).</summary>
internal static class ShiftTable
{
    private const string Residue = "Residue";
    private const string ResidueType = "ResidueType";
    private const string Atom = "Atom";
    private const string Shift = "Shift";
    private const string Probability = "Probability";
    private const string Reliable = "Reliable";
    private const string Resonance = "Resonance";
    private const string Chain = "Chain";
    private const string Error = "Error";
    private const string AtomColumnPrefix = "the shift of ";

    private static readonly string[] WrittenHeader = [Residue, ResidueType, Atom, Shift, Probability, Reliable];

    private static readonly Regex UcbSuffix = new(
        "[_ ]UCBShift",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>CcpNmr's 310AlaCb.</summary>
    private static readonly Regex CcpnName = new(@"^(?<code>-?\d+)(?<type>[A-Za-z]{3})(?<atom>.*)$");

    /// <summary>What CcpNmr writes in place of a residue number, such as @12, {12}[34], 12-1 or None.</summary>
    private static readonly Regex CcpnCode = new(@"[@{\[?]|^-?\d+[+-]1$|^None$");

    public static string Write(IEnumerable<ChemicalShift> shifts) =>
        CsvText.Write([WrittenHeader, .. shifts.Select(WrittenCells)]);

    /// <summary>Only a table with a row per atom: one with a column per atom could also hold spin systems.</summary>
    public static bool Recognises(TextFile file) => Find(file) is { } table && table.Columns.Has(Shift);

    public static List<ChemicalShift> Read(TextFile file) => AssignedShifts.From(file, Rows(file));

    public static List<ShiftRow> Rows(TextFile file)
    {
        if (Find(file) is not { } table)
        {
            throw file.Fail(
                "this is not a shift list in any known format: no header with the columns Residue, Atom, Shift, "
                    + "separated by commas, tabs or semicolons."
            );
        }

        var rows = table.Rows(allowSpareCells: UcbSuffix.IsMatch(table.Header.Content));
        if (table.Columns.Has(Shift))
        {
            return [.. rows.Select(row => ReadShift(row, row[Atom], Shift))];
        }

        var atomColumns = AtomColumns(table.Columns);
        var shifts = new List<ShiftRow>();
        foreach (var row in rows)
        {
            foreach (var column in atomColumns.Where(column => row.Value(column) is not null))
            {
                shifts.Add(ReadShift(row, column.Substring(AtomColumnPrefix.Length), column));
            }
        }

        return shifts;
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

    private static DelimitedTable? Find(TextFile file) => DelimitedTable.Find(file, ColumnOf, HasShifts);

    private static bool HasShifts(ColumnHeader columns)
    {
        if (columns.Has(Shift))
        {
            return columns.Has(Resonance) || (columns.Has(Residue) && columns.Has(Atom));
        }

        return columns.Has(Residue) && AtomColumns(columns).Count >= 2;
    }

    private static List<string> AtomColumns(ColumnHeader columns) =>
        [.. columns.Names.Where(name => name.Begins(AtomColumnPrefix))];

    private static string? ColumnOf(string heading) =>
        string.Concat(heading.Where(char.IsLetter)).ToUpperInvariant() switch
        {
            "RESIDUE" or "RESIDUENUMBER" or "RESNUM" or "RESID" or "SEQID" or "SEQUENCECODE" or "NUM" => Residue,
            "RESIDUETYPE" or "TYPE" or "RESIDUENAME" or "RESNAME" or "COMPID" or "RES" => ResidueType,
            "ATOM" or "ATOMNAME" or "ATOMID" or "ASSIGNNAME" => Atom,
            "SHIFT" or "SHIFTPPM" or "CHEMICALSHIFT" or "VALUE" or "VALUEPPM" or "VAL" or "PPM" => Shift,
            "PROBABILITY" => Probability,
            "RELIABLE" => Reliable,
            "RESONANCE" => Resonance,
            "CHAIN" or "CHAINCODE" => Chain,
            "SD" or "UNCERTAINTY" or "VALUEERRORPPM" => Error,
            _ => AtomColumnOf(heading),
        };

    private static string? AtomColumnOf(string heading) =>
        RelativeAtom.Parse(UcbSuffix.Replace(heading, "")) is { Offset: 0 } atom ? AtomColumnPrefix + atom.Name : null;

    private static ShiftRow ReadShift(DelimitedRow row, string? atom, string shiftColumn)
    {
        var code = row[Residue] ?? row[Resonance] ?? "";
        var type = row.Value(ResidueType);
        if (CcpnName.Match(code) is { Success: true } name)
        {
            code = name.Groups["code"].Value;
            type = name.Groups["type"].Value;
            atom ??= name.Groups["atom"].Value;
        }
        else
        {
            code = CheckedCode(row, code);
        }

        var probability = row.Line.OptionalNumberFrom(row[Probability], "the probability");
        var shift = row.Line.OptionalNumberFrom(row.Value(shiftColumn), "the shift");
        if (probability is < 0 or > 1)
        {
            throw row.Line.Fail($"the probability {row[Probability]} is not between 0 and 1.");
        }

        return new ShiftRow(row.Line, code, type, atom ?? "", shift)
        {
            Chain = row.Value(Chain),
            Uncertainty = TextLine.ParseNumber(row[Error]),
            Probability = probability,
            Reliable = ReadReliable(row),
        };
    }

    /// <summary>Also takes 12.0 for residue 12.</summary>
    private static string CheckedCode(DelimitedRow row, string code)
    {
        if (TextLine.ParseNumber(code) is { } number && number == Math.Round(number))
        {
            return Text.Invariant($"{number:F0}");
        }

        // CcpNmr, whose tables have a column of errors, leaves the residue of an unassigned resonance blank.
        if (CcpnCode.IsMatch(code) || (code.Length == 0 && row.Columns.Has(Error)))
        {
            return code;
        }

        throw row.Line.Fail($"{TextLine.Quote(code)} is not a residue number.");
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

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Shifts;
using static NmrAssign.Formats.Csv.ShiftColumns;

namespace NmrAssign.Formats.Csv;

/// <summary>Finds the residue that a row of a table of shifts is about.</summary>
internal static class ShiftTableResidues
{
    /// <summary>So many residues with the same letter, and no other, are a chain: A1, A2, A3.</summary>
    private const int FewestResiduesOfChain = 3;

    /// <summary>What CcpNmr writes in place of a residue number, such as @12, {12}[34], 12-1 or None.</summary>
    private static readonly Regex CcpnCode = new(@"[@{\[?]|^-?\d+[+-]1$|^None$");

    /// <summary>Settles what a label alone cannot: the A of A21 may be a chain, and Pro-21 may have no sign.</summary>
    public static List<ShiftRow> WithPlainLabels(DelimitedTable table, List<ShiftRow> shifts)
    {
        var codes = shifts.Select(shift => shift.Code).Distinct().Select(TextLine.ParseInteger).ToList();
        if (codes.Count > 1 && codes.TrueForAll(code => code < 0) && codes[1] < codes[0] && HasOnlyLabels(table))
        {
            return shifts.ConvertAll(shift => shift with { Code = shift.Code.Substring(1) });
        }

        var types = shifts.Select(shift => shift.Type).Distinct().ToList();
        var areChains = codes.Count >= FewestResiduesOfChain && types is ["A"] or ["A", "B", ..];
        return areChains && HasOnlyLabels(table)
            ? shifts.ConvertAll(shift => shift with { Chain = shift.Type, Type = null })
            : shifts;
    }

    /// <summary>The residue's number and type, from whichever columns hold them.</summary>
    public static (string Code, string? Type, string? Atom) ResidueOf(DelimitedRow row)
    {
        var cells = new[] { row[ResidueNumber], row[ShiftColumns.Residue], row[Resonance] }.OfType<string>().ToList();
        var type = row.Value(ResidueType);
        if (row[ShiftColumns.Residue] is { } name && IsTypeAlone(name))
        {
            cells.Remove(name);
            type ??= name;
        }

        if (cells.Count == 0 && type is not null && ResidueLabel.NamesAminoAcid(type))
        {
            cells.Add(type);
        }

        var hasCountedResidue = cells.Count == 0 && type is not null && !row.Columns.Has(ResidueNumber);
        if (hasCountedResidue && CountColumn(row.Columns) is { } column && row[column] is { } count)
        {
            cells.Add(count);
        }

        var code = cells.FirstOrDefault() ?? "";
        if (ResidueLabel.Parse(code) is not { } label)
        {
            return (CheckedCode(row, code), type ?? TypeIn(row[ShiftColumns.Residue]), null);
        }

        // Beside another type, the letter of 24B is an insertion code.
        var stated = ResidueNames.LetterOfAny(type ?? "");
        if (label.Type.Length == 1 && stated is not null && stated != ResidueNames.LetterOfAny(label.Type))
        {
            throw row.Line.Fail($"{TextLine.Quote(code)} is not a residue number.");
        }

        return (label.Code, label.Type, label.Atom);
    }

    private static bool IsTypeAlone(string cell) =>
        ResidueNames.LetterOfAny(cell) is not null
        || (cell.Length <= ResidueNames.CodeLength && cell.All(char.IsLetter));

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

    private static bool HasOnlyLabels(DelimitedTable table) =>
        table.Columns.Names.Count(name => name is ShiftColumns.Residue or ResidueNumber or ResidueType) == 1;

    private static string? TypeIn(string? label) => ResidueLabel.Parse(label ?? "")?.Type;
}

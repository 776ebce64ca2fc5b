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
    private const string AtomColumn = "the shift of ";

    private static readonly Regex UcbSuffix = new(
        "[_ ]UCBShift",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex CcpnName = new(@"^(-?\d+)([A-Za-z]{3})(.*)$");

    public static string Write(IEnumerable<ChemicalShift> shifts) =>
        CsvText.Write(
            shifts
                .Select(shift =>
                    new[]
                    {
                        Text.Invariant($"{shift.Residue}"),
                        CsvText.Guard(shift.ResidueType),
                        CsvText.Guard(shift.Atom),
                        Text.Invariant($"{shift.Shift:F3}"),
                        AtomSpelling.Probability(shift),
                        shift.Reliable.ToString(),
                    }
                )
                .Prepend([Residue, ResidueType, Atom, Shift, Probability, Reliable])
        );

    public static bool Recognises(TextFile file) => Find(file) is { } table && table.Columns.Has(Shift);

    public static List<ChemicalShift> Read(TextFile file) => ShiftRows.Finish(file, Rows(file));

    public static List<ShiftRow> Rows(TextFile file)
    {
        var table = Find(file)
            ?? throw file.Fail(
                "this is not a shift list in any known format: no header with the columns Residue, Atom, Shift, separated by commas, tabs or semicolons."
            );
        var atoms = table.Columns.Names.Where(name => name.Begins(AtomColumn)).ToList();
        return
        [
            .. table
                .Rows(spareCells: UcbSuffix.IsMatch(table.Header.Content))
                .SelectMany(row =>
                    table.Columns.Has(Shift)
                        ? [ReadRow(row, row[Atom], Shift)]
                        : atoms
                            .Where(atom => row.Value(atom) is not null)
                            .Select(atom => ReadRow(row, atom.Substring(AtomColumn.Length), atom))
                ),
        ];
    }

    private static DelimitedTable? Find(TextFile file) =>
        DelimitedTable.Find(file, ColumnOf, columns =>
            columns.Has(Shift)
                ? columns.Has(Resonance) || (columns.Has(Residue) && columns.Has(Atom))
                : columns.Has(Residue) && columns.Names.Count(name => name.Begins(AtomColumn)) >= 2
        );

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
            _ => RelativeAtom.Parse(UcbSuffix.Replace(heading, "")) is { Offset: 0 } atom
                ? AtomColumn + atom.Name
                : null,
        };

    private static ShiftRow ReadRow(DelimitedRow row, string? atom, string column)
    {
        var line = row.Line;
        var (code, type) = (row[Residue] ?? row[Resonance] ?? "", row.Value(ResidueType));
        if (CcpnName.Match(code) is { Success: true, Groups: var parts })
        {
            (code, type, atom) = (parts[1].Value, parts[2].Value, atom ?? parts[3].Value);
        }
        else if (TextLine.ParseNumber(code) is { } number && number == Math.Round(number))
        {
            code = Text.Invariant($"{number:F0}");
        }
        else if (!Regex.IsMatch(code, @"[@{\[?]|^-?\d+[+-]1$|^None$") && !(code.Length == 0 && row.Columns.Has(Error)))
        {
            throw line.Fail($"{TextLine.Quote(code)} is not a residue number.");
        }

        var probability = row[Probability] is { } cell ? line.NumberFrom(cell, "the probability") : (double?)null;
        return new ShiftRow(
            line,
            code,
            type,
            atom ?? "",
            row.Value(column) is { } shift ? line.NumberFrom(shift, "the shift") : null
        )
        {
            Chain = row.Value(Chain),
            Uncertainty = TextLine.ParseNumber(row[Error] ?? ""),
            Probability = probability is < 0 or > 1
                ? throw line.Fail($"the probability {row[Probability]} is not between 0 and 1.")
                : probability,
            Reliable = row[Reliable]?.ToUpperInvariant() switch
            {
                null => null,
                "TRUE" or "YES" or "1" => true,
                "FALSE" or "NO" or "0" => false,
                _ => throw line.Fail($"Reliable must be True or False, not {TextLine.Quote(row[Reliable]!)}."),
            },
        };
    }
}

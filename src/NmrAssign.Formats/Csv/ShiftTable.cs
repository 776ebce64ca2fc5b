using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Csv;

/// <summary>Shifts as a table with one row per atom.</summary>
internal static class ShiftTable
{
    private const string Residue = "Residue";
    private const string ResidueType = "ResidueType";
    private const string Atom = "Atom";
    private const string Shift = "Shift";
    private const string Probability = "Probability";
    private const string Reliable = "Reliable";

    public static string Write(IEnumerable<ChemicalShift> shifts)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        void Row(params string?[] cells)
        {
            Array.ForEach(cells, csv.WriteField);
            csv.NextRecord();
        }

        Row(Residue, ResidueType, Atom, Shift, Probability, Reliable);
        foreach (var shift in shifts)
        {
            // Rounded down, so that no row shows the reliable threshold without being reliable.
            var probability = shift.Probability is { } value ? Text.Invariant($"{Math.Floor((value * 1000) + 1e-9) / 1000:F3}") : null;
            Row(Text.Invariant($"{shift.Residue}"), shift.ResidueType, shift.Atom, Text.Invariant($"{shift.Shift:F3}"), probability, shift.Reliable.ToString());
        }

        csv.Flush();
        return text.ToString();
    }

    public static List<ChemicalShift> Read(TextFile file)
    {
        var rows = DelimitedTable.Read(file, ColumnOf, Residue, Atom, Shift);
        var empty = rows.Where(row => row[Shift] is null).ToList();
        empty.FirstOrDefault()?.Line.Warn(Text.Invariant($"{empty.Count} rows, from this one on, have no shift and are left out."));
        var firstLines = new Dictionary<(int, string), int>();
        return [.. rows.Where(row => row[Shift] is not null).Select(row =>
        {
            var shift = ReadRow(row);
            if (firstLines.GetOrAdd((shift.Residue, shift.Atom), _ => row.Line.Number) is var first && first != row.Line.Number)
            {
                row.Line.Warn(Text.Invariant($"{shift.Atom} of residue {shift.Residue} is also on line {first}. Both are kept."));
            }

            return shift;
        })];
    }

    private static string? ColumnOf(string heading) => string.Concat(heading.Where(char.IsLetter)).ToUpperInvariant() switch
    {
        "RESIDUE" or "RESIDUENUMBER" or "RESNUM" or "RESID" or "SEQID" or "SEQUENCECODE" or "NUM" => Residue,
        "RESIDUETYPE" or "TYPE" or "RESIDUENAME" or "RESNAME" or "COMPID" or "RES" => ResidueType,
        "ATOM" or "ATOMNAME" or "ATOMID" => Atom,
        "SHIFT" or "SHIFTPPM" or "CHEMICALSHIFT" or "VALUE" or "VAL" or "PPM" => Shift,
        "PROBABILITY" => Probability,
        "RELIABLE" => Reliable,
        _ => null,
    };

    private static ChemicalShift ReadRow(DelimitedRow row)
    {
        var line = row.Line;
        var residue = TextLine.ParseNumber(row[Residue] ?? "") is { } number && number == Math.Round(number) && Math.Abs(number) < int.MaxValue
            ? (int)number
            : throw line.Fail($"{TextLine.Quote(row[Residue] ?? "")} is not a residue number.");
        var type = row[ResidueType] is { } code ? AminoAcids.LetterOf(code) is { } letter ? AminoAcids.CodeOf(letter) : code.ToUpperInvariant() : null;
        var probability = row[Probability] is { } cell ? line.NumberFrom(cell, "the probability") : (double?)null;
        if (probability is < 0 or > 1)
        {
            throw line.Fail($"the probability {row[Probability]} is not between 0 and 1.");
        }

        bool? reliable = row[Reliable]?.ToUpperInvariant() switch
        {
            null => null,
            "TRUE" or "YES" or "1" => true,
            "FALSE" or "NO" or "0" => false,
            _ => throw line.Fail($"Reliable must be True or False, not {TextLine.Quote(row[Reliable]!)}."),
        };
        return new ChemicalShift(residue, type, AtomName(row), line.NumberFrom(row[Shift]!, "the shift"), probability, reliable);
    }

    /// <summary>NEF names are capitals but for the x and y of partners that are not told apart.</summary>
    private static string AtomName(DelimitedRow row) => row[Atom]?.ToUpperInvariant().Replace('X', 'x').Replace('Y', 'y') switch
    {
        "HN" => "H",
        "CO" or "C'" => "C",
        { } name when name.All(letter => letter < 128 && (char.IsLetterOrDigit(letter) || "%*#'".Contains(letter))) => name,
        _ => throw row.Line.Fail($"{TextLine.Quote(row[Atom] ?? "")} is not an atom name."),
    };
}

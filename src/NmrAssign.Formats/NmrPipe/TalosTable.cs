using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>The shift tables that TALOS takes and SPARTA+ gives.</summary>
internal static class TalosTable
{
    private const double MissingShift = 9999;

    public static bool Recognises(TextFile file) =>
        PipeTable.HasColumn(file, "ATOMNAME") && PipeTable.HasColumn(file, "SHIFT");

    public static List<ShiftRow> ReadShifts(TextFile file) => [.. PipeTable.Rows(file).Select(ReadShift)];

    public static bool HasSequence(TextFile file) => PipeTable.Data(file, "SEQUENCE").Any();

    private static ShiftRow ReadShift(PipeRow row)
    {
        var value = row.Line.NumberFrom(row.Required("SHIFT"), "the shift");
        double? shift = Math.Abs(value) < MissingShift ? value : null;

        // The row keeps the residue as text, but in this format it has to be a number.
        var residue = row.Required("RESID");
        row.Line.IntegerFrom(residue, "a residue number");

        return new ShiftRow(row.Line, residue, row["RESNAME"], row.Required("ATOMNAME"), shift)
        {
            Uncertainty = TextLine.ParseNumber(row["SIGMA"]),
        };
    }
}

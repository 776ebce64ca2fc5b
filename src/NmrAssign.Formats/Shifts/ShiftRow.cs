using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>A shift as a file gives it.</summary>
/// <param name="Code">
/// NEF's sequence code: a residue number, the neighbour of one (12-1), or the name of an unassigned spin system (@12).
/// </param>
/// <param name="Shift">In ppm. Null for a placeholder.</param>
internal sealed record ShiftRow(TextLine Line, string Code, string? Type, string Atom, double? Shift)
{
    // BMRB's ambiguity codes.
    private const string GeminalAmbiguity = "2";
    private const string RingAmbiguity = "3";

    private static readonly Regex OffsetCode = new("^(?<base>.+)(?<offset>[+-][01])$", RegexOptions.Singleline);

    public string? Chain { get; init; }

    public double? Uncertainty { get; init; }

    public double? Probability { get; init; }

    public bool? Reliable { get; init; }

    /// <summary>The file says that the atom may be swapped with its geminal or ring partner.</summary>
    public bool Swappable { get; init; }

    public static bool MeansSwappable(string? ambiguityCode) => ambiguityCode is GeminalAmbiguity or RingAmbiguity;

    /// <summary>Leaves out the placeholders, with a warning.</summary>
    public static List<ShiftRow> WithShifts(TextFile file, List<ShiftRow> rows)
    {
        var placeholders = rows.Where(row => row.Shift is null);
        file.WarnLeftOut([.. placeholders.Select(row => row.Line.Number)], "have no shift");
        return rows.FindAll(row => row.Shift is not null);
    }

    /// <summary>"@12-1" has the base "@12" and the offset -1.</summary>
    public (string Base, int Offset) SplitCode()
    {
        var match = OffsetCode.Match(Code);
        if (!match.Success)
        {
            return (Code, 0);
        }

        return (match.Groups["base"].Value, TextLine.ParseInteger(match.Groups["offset"].Value)!.Value);
    }
}

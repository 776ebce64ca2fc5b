using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Csv;

/// <summary>What the headings of a delimited peak table mean. The columns' names appear in errors.</summary>
internal static class PeakCsvColumns
{
    public const string Id = "the peak number";
    public const string Height = "the height";
    public const string Volume = "the volume";
    public const string Label = "the label";

    // A table has several columns of each of these kinds, such as "axis 1" and "axis 2".
    private const string NumberedAxisPrefix = "axis ";
    private const string NamedAxisPrefix = "nucleus ";
    private const string AxisLabelPrefix = "assignment ";
    private const string OtherUnitPrefix = "unit ";

    private const string AxisLetters = "XYZ";

    // The capitals of the Greek nu and omega.
    private const string Nu = "\u039D";
    private const string Omega = "\u03A9";

    private const string ByNumber = $"(?:F|W|{Omega}|DIM|D|)(?<number>[1-6])";
    private const string ByLetter = $"(?<letter>[{AxisLetters}])";
    private const string ByNucleus =
        "(?<nucleus>(?:1?H[NABC]?|(?:15)?NH?|N15|(?:13)?C[OAB]?|C13)(?:[1-4]|ALI|ARO|NOE)?)";
    private const string Unit = "(?<unit>PPM|HZ|POINTS|PTS)";

    private static readonly Regex PositionHeading = new(
        $"^(?:POSITION|POS|SHIFT|PPM|{Nu})?(?:{ByNumber}|{ByLetter}|{ByNucleus})(?:SHIFT)?{Unit}?$"
    );

    private static readonly Regex AxisLabelHeading = new("^ASSIGN(?:MENT)?[FW]?(?<number>[1-6])$");

    /// <summary>The column that a heading means, or null.</summary>
    public static string? Of(string heading)
    {
        if (heading == "#")
        {
            return Id;
        }

        var plain = string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        if (!plain.All(char.IsDigit) && PositionHeading.Match(plain) is { Success: true } position)
        {
            return PositionColumn(position);
        }

        if (AxisLabelHeading.Match(plain) is { Success: true } label)
        {
            return AxisLabelPrefix + label.Groups["number"].Value;
        }

        return plain switch
        {
            "ID" or "PEAKID" or "SERIAL" => Id,
            "HEIGHT" or "DATAHEIGHT" or "INTENSITY" or "INTENSITYABS" or "AMPLITUDE" => Height,
            "VOLUME" or "VOL" => Volume,
            "ASSIGNMENT" or "LABEL" or "ASS" or "ANNOTATION" => Label,
            _ => null,
        };
    }

    /// <summary>The columns of positions in ppm: in the order of their numbers or, if named, in the file's.</summary>
    public static List<string> Axes(ColumnHeader columns)
    {
        if (columns.Has(NumberedAxis(1)))
        {
            return [.. columns.Names.Where(IsNumberedAxis).OrderBy(name => name, StringComparer.Ordinal)];
        }

        return [.. columns.Names.Where(name => name.Begins(NamedAxisPrefix))];
    }

    public static int CountInOtherUnits(ColumnHeader columns) =>
        columns.Names.Count(name => name.Begins(OtherUnitPrefix));

    public static string NumberedAxis(int number) => Text.Invariant($"{NumberedAxisPrefix}{number}");

    public static bool IsNumberedAxis(string column) => column.Begins(NumberedAxisPrefix);

    public static string NucleusOf(string namedAxis) => namedAxis.Substring(NamedAxisPrefix.Length);

    public static string AxisLabel(int number) => Text.Invariant($"{AxisLabelPrefix}{number}");

    private static string PositionColumn(Match heading)
    {
        var parts = heading.Groups;
        if (parts["unit"].Value is not ("" or "PPM"))
        {
            return OtherUnitPrefix + heading.Value;
        }

        if (parts["letter"].Success)
        {
            return NumberedAxis(1 + AxisLetters.IndexOf(parts["letter"].Value[0]));
        }

        return parts["number"].Success
            ? NumberedAxisPrefix + parts["number"].Value
            : NamedAxisPrefix + parts["nucleus"].Value;
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Peaks;

/// <summary>The heading of a column of positions, such as w1, Position F2, 15N (ppm) or F1 (13C).</summary>
/// <param name="Number">From 1; null for an axis that is only named.</param>
/// <param name="Nucleus">Null for an axis that is only numbered.</param>
internal sealed record AxisHeading(int? Number, string? Nucleus, bool IsInPpm)
{
    private const string AxisLetters = "XYZ";

    // The capitals of the Greek delta, nu and omega.
    private const string Delta = "\u0394";
    private const string Nu = "\u039D";
    private const string Omega = "\u03A9";

    private const string Shift = "(?:CHEM(?:ICAL)?)?SHIFT";
    private const string Prefix = $"(?:POSITION|POS|{Shift}|PPM|{Delta}|{Nu})";
    private const string Digit = "(?<number>[1-6])";
    private const string ByNumber = $"(?:F|W|{Omega}|OMEGA|DIM|D){Digit}";
    private const string ByLetter = $"(?<letter>[{AxisLetters}])";
    private const string ByNucleus =
        "(?<nucleus>(?:1?H[NABC]?|(?:15)?NH?|N15|(?:13)?C(?:ACB|[OAB])?|C13)(?:[1-4]|ALI|ARO|NOE)?)";
    private const string Axis = $"(?:{ByNucleus}(?:{ByNumber})?|{ByNumber}(?:{ByNucleus})?|{ByLetter}|{Digit}(?:DIM)?)";
    private const string Unit = "(?<unit>PPM|HZ|POINTS|PTS)";

    private static readonly Regex Syntax = new($"^{Prefix}?{Axis}(?:{Shift}|POSITION)?{Unit}?$");

    /// <summary>Null for any other heading.</summary>
    public static AxisHeading? Of(string heading)
    {
        var plain = PeakHeadings.Plain(heading);
        if (plain.All(char.IsDigit) || Syntax.Match(plain) is not { Success: true } match)
        {
            return null;
        }

        var parts = match.Groups;
        var number = parts["letter"].Success
            ? 1 + AxisLetters.IndexOf(parts["letter"].Value[0])
            : TextLine.ParseInteger(parts["number"].Value);
        var nucleus = parts["nucleus"].Success ? parts["nucleus"].Value : null;

        // TopSpin heads positions in points F1#.
        var isInPpm = parts["unit"].Value is "" or "PPM" && heading.Last() != '#';
        return new AxisHeading(number, nucleus, isInPpm);
    }

    /// <summary>An empty name for each axis without a nucleus; null where none has one.</summary>
    public static List<string>? Nuclei(IEnumerable<AxisHeading?> axes) =>
        PeakRows.AxisNames(axes.Select(axis => axis?.Nucleus));
}

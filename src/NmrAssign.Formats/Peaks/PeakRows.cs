using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Peaks;

/// <summary>One spectrum of a file, read on demand so that a bad one does not cost the others.</summary>
internal sealed record PeakSource(string Name, Func<PeakTable> Read);

/// <summary>What all peak readers do alike.</summary>
internal static class PeakRows
{
    private const int LongestTitle = 300;

    private const string Placeholder = @"[-\u2013\u2014\u2212*#?._]*|none|null|nil|n\.?/?[ad]\.?|<na>|missing";
    private const string NotFinite = @"[-+]?(?:nanq?(?:\(\w*\))?|inf(?:inity)?|1\.#[a-z]+\d*(?:e\+0+)?)";

    private static readonly Regex MissingMark = new(
        $"^(?:{Placeholder}|{NotFinite})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static int Id(TextLine line, string word) => line.IntegerFrom(word, "a peak number");

    /// <param name="cell">Gives the text of the position on an axis, or null where the row has none.</param>
    public static double[] Position(TextLine line, int dimensions, Func<int, string?> cell)
    {
        var position = new double[dimensions];
        for (var axis = 0; axis < dimensions; axis++)
        {
            var word = cell(axis) ?? throw line.Fail(Text.Invariant($"the peak has no position on axis {axis + 1}."));

            // Parsing first spares each good value the making of its error text.
            position[axis] = TextLine.ParseNumber(word)
                ?? line.NumberFrom(word, Text.Invariant($"position {axis + 1}"));
        }

        return position;
    }

    /// <summary>The height or else the volume. Programs write 0 for one that they have not measured.</summary>
    public static double? Height(TextLine line, string? height, string? volume)
    {
        var value = Measure(line, height, "the height");
        var isMeasured = value is not (null or 0);
        return isMeasured ? value : Measure(line, volume, "the volume") ?? value;
    }

    /// <summary>Whether a word stands where a program has no number, or none that fits its column.</summary>
    public static bool MeansMissing(string word) => MissingMark.IsMatch(word) || TextLine.IsSpreadsheetError(word);

    /// <summary>An empty name for each axis without one; null where none has one.</summary>
    public static List<string>? AxisNames(IEnumerable<string?> names)
    {
        var all = names.Select(name => name ?? "").ToList();
        return all.Exists(name => name.Length > 0) ? all : null;
    }

    /// <summary>Joins the labels of a peak's axes as Sparky does; null when none has one.</summary>
    public static string? Label(IReadOnlyList<string?> axes)
    {
        if (axes.All(label => label is null or "" or "?"))
        {
            return null;
        }

        return string.Join("-", axes.Select(label => string.IsNullOrEmpty(label) ? "?" : label));
    }

    /// <summary>Whether a label is Sparky's for an unassigned peak, such as ?-?.</summary>
    public static bool IsEmptyLabel(string label) => label.All(letter => letter is '?' or '-');

    /// <summary>What one unit of an axis is in ppm.</summary>
    /// <param name="frequency">The spectrometer's frequency for the axis's nucleus, in MHz.</param>
    public static double PpmPerUnit(TextLine line, string? unit, string? frequency)
    {
        if (unit is null or "" || unit.Is("ppm"))
        {
            return 1;
        }

        if (unit.Is("Hz") && TextLine.ParseNumber(frequency) is { } megahertz && megahertz >= 1)
        {
            return 1 / megahertz;
        }

        throw NotInPpm(line, TextLine.Quote(unit));
    }

    public static double[] InPpm(double[] position, double[] ppmPerUnit) =>
        Collections.Make(position.Length, axis => position[axis] * ppmPerUnit[axis]);

    public static NmrDataException NotInPpm(TextLine line, string unit) =>
        line.Fail($"the positions are in {unit}, and the file lacks what converts them. Export the list in ppm.");

    public static NmrDataException NoPeaks(TextFile file, int? line = null) =>
        file.Fail("the list holds no peaks.", line);

    public static void CheckDimensions(TextFile file, int dimensions, int? line = null)
    {
        if (dimensions < 2)
        {
            var cause = Text.Invariant($"this is a {dimensions}D list, but a peak list needs at least two dimensions.");
            throw file.Fail(cause, line);
        }

        if (dimensions > Limits.Dimensions)
        {
            throw file.Fail(Text.Invariant($"a list may have at most {Limits.Dimensions} dimensions."), line);
        }
    }

    public static void CheckSameDimensions(TextLine line, int dimensions, List<PeakRow> above)
    {
        if (above.Count > 0 && dimensions != above[0].Position.Length)
        {
            throw line.Fail(
                "this peak has another number of axes than those above it. Keep one spectrum in each file."
            );
        }
    }

    /// <summary>Refuses a table that is empty or beyond the limits, and cuts long titles short.</summary>
    public static PeakTable Check(TextFile file, PeakTable table)
    {
        if (table.Rows.Count == 0)
        {
            throw NoPeaks(file);
        }

        if (table.Rows.Count > Limits.Peaks)
        {
            throw file.Fail(Text.Invariant($"a list may hold at most {Limits.Peaks} peaks."));
        }

        CheckDimensions(file, table.Dimensions);
        var titles = table.Titles.Select(title => title.Substring(0, Math.Min(title.Length, LongestTitle)));
        return table with { Titles = [.. titles] };
    }

    private static double? Measure(TextLine line, string? word, string meaning)
    {
        if (TextLine.ParseNumber(word) is { } value)
        {
            return value;
        }

        return word is null || MeansMissing(word) ? null : line.NumberFrom(word, meaning);
    }
}

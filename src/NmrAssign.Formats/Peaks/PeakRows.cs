using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Peaks;

/// <summary>One spectrum of a file, read on demand so that a bad one does not cost the others.</summary>
internal sealed record PeakSource(string Name, Func<PeakTable> Read);

/// <summary>What all peak readers do alike.</summary>
internal static class PeakRows
{
    private const int LongestTitle = 300;

    public static double[] Position(TextLine line, int dimensions, Func<int, string?> cell)
    {
        var position = new double[dimensions];
        for (var axis = 0; axis < dimensions; axis++)
        {
            var word = cell(axis) ?? throw line.Fail(Text.Invariant($"the peak has no position on axis {axis + 1}."));
            position[axis] = TextLine.ParseNumber(word)
                ?? line.NumberFrom(word, Text.Invariant($"position {axis + 1}"));
        }

        return position;
    }

    /// <summary>The height or else the volume. Programs write 0 for one that they have not measured.</summary>
    public static double? Height(TextLine line, string? height, string? volume)
    {
        var value = height is null ? (double?)null : line.NumberFrom(height, "the height");
        return value is null or 0 && volume is not null ? line.NumberFrom(volume, "the volume") : value;
    }

    /// <summary>Joins the labels of a peak's axes as Sparky does; null when none has one.</summary>
    public static string? Label(IReadOnlyList<string?> axes) =>
        axes.All(label => label is null or "" or "?")
            ? null
            : string.Join("-", axes.Select(label => string.IsNullOrEmpty(label) ? "?" : label));

    /// <summary>What one unit of an axis is in ppm.</summary>
    public static double Scale(TextLine line, string? unit, string? frequency) =>
        unit is null or "" || unit.Is("ppm") ? 1
        : unit.Is("Hz") && TextLine.ParseNumber(frequency ?? "") is { } megahertz and >= 1 ? 1 / megahertz
        : throw line.Fail(
            $"the positions are in {TextLine.Quote(unit)}, and the file lacks what converts them. Export the list in ppm."
        );

    public static double[] Scaled(double[] position, double[] scales) =>
        Collections.Make(position.Length, axis => position[axis] * scales[axis]);

    public static int CheckDimensions(TextFile file, int dimensions, int? line = null) =>
        dimensions switch
        {
            < 2 => throw file.Fail(
                Text.Invariant($"this is a {dimensions}D list, but a peak list needs at least two dimensions."),
                line
            ),
            > Limits.Dimensions => throw file.Fail(
                Text.Invariant($"a list may have at most {Limits.Dimensions} dimensions."),
                line
            ),
            _ => dimensions,
        };

    public static PeakTable Check(TextFile file, PeakTable table)
    {
        if (table.Rows.Count is 0 or > Limits.Peaks)
        {
            throw file.Fail(
                table.Rows.Count == 0
                    ? "the list holds no peaks."
                    : Text.Invariant($"a list may hold at most {Limits.Peaks} peaks.")
            );
        }

        CheckDimensions(file, table.Dimensions);
        return table with
        {
            Titles =
            [
                .. table.Titles.Select(title => title.Length > LongestTitle ? title.Substring(0, LongestTitle) : title),
            ],
        };
    }
}

using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Sparky;

/// <summary>Reads the peak ornaments of a Sparky or POKY save file, whose lines are keys with values.</summary>
internal static class SparkySaveReader
{
    /// <summary>The line "rs |G5|N| |G5|H|" has, for each axis, a gap, a group and an atom between its bars.</summary>
    private const int ResonancePartsPerAxis = 3;

    public static bool Recognises(TextFile file) =>
        file.Head.Any(line => line.Begins("<sparky save file>") || line.Begins("<poky save file>"));

    public static PeakTable Read(TextFile file)
    {
        var settings = file.Lines.TakeWhile(line => !line.Begins("<view>") && !line.Begins("<ornament>")).ToList();
        var dimensionLine = Find(settings, "dimension")
            ?? throw file.Fail("the save file does not state its dimension.");
        var dimensions = dimensionLine.IntegerFrom(Value(dimensionLine), "a number of dimensions");
        PeakRows.CheckDimensions(file, dimensions, dimensionLine.Number);
        if (!file.Lines.Any(line => line.Begins("<end spectrum>")))
        {
            throw file.Fail("the save file is cut off: <end spectrum> is missing.");
        }

        var peaks = Ornaments(file).Where(ornament => Value(ornament[0]) == "peak");
        var rows = peaks.Select((peak, index) => ReadPeak(peak, dimensions, defaultId: index + 1));
        var titles = settings.Where(line => line.Begins("name ")).Select(Value);
        return new PeakTable(file.Name, file.Path, [.. rows], [.. titles]);
    }

    /// <summary>
    /// The lines from each "type" to the next. A peak's label is an ornament inside it, with a "type" and a "pos" of
    /// its own.
    /// </summary>
    private static List<List<TextLine>> Ornaments(TextFile file)
    {
        var ornaments = new List<List<TextLine>>();
        foreach (var line in file.Lines.SkipWhile(line => !line.Begins("<ornament>")))
        {
            if (line.Begins("type "))
            {
                ornaments.Add([line]);
            }
            else if (ornaments.Count > 0)
            {
                ornaments.Last().Add(line);
            }
        }

        return ornaments;
    }

    private static PeakRow ReadPeak(List<TextLine> peak, int dimensions, int defaultId)
    {
        var positionLine = Find(peak, "pos") ?? throw peak[0].Fail("the peak has no position.");
        var words = positionLine.Words();
        var position = PeakRows.Position(positionLine, dimensions, axis => words.ElementAtOrDefault(1 + axis));

        // "height" gives the fitted height and then that of the data.
        var heightLine = Find(peak, "height");
        var heights = heightLine?.Words().Skip(1).ToList() ?? [];
        var measured = heights.FindLast(word => TextLine.ParseNumber(word) != 0) ?? heights.LastOrDefault();
        var volume = Find(peak, "integral")?.Words().ElementAtOrDefault(1);
        var height = PeakRows.Height(heightLine ?? positionLine, measured, volume);

        var id = Find(peak, "id") is { } idLine ? PeakRows.Id(idLine, Value(idLine)) : defaultId;
        var label = Find(peak, "rs") is { } resonances ? Label(resonances, dimensions) : null;
        return new PeakRow(id, position, height, label, positionLine.Number);
    }

    private static string? Label(TextLine resonances, int dimensions)
    {
        var parts = resonances.Content.Split('|');
        string AxisLabel(int axis)
        {
            var group = parts.ElementAtOrDefault((ResonancePartsPerAxis * axis) + 1);
            var atom = parts.ElementAtOrDefault((ResonancePartsPerAxis * axis) + 2);
            return group + atom;
        }

        return PeakRows.Label(Collections.Make(dimensions, AxisLabel));
    }

    private static TextLine? Find(List<TextLine> lines, string key)
    {
        var prefix = key + " ";
        return lines.Find(line => line.Begins(prefix));
    }

    private static string Value(TextLine line) => line.Content.Trim().Split([' '], count: 2).Last().Trim();
}

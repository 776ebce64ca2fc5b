using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Sparky;

/// <summary>Reads the peak ornaments of a Sparky or POKY save file.</summary>
internal static class SparkySaveReader
{
    public static bool Recognises(TextFile file) =>
        file.Head.Any(line => line.Begins("<sparky save file>") || line.Begins("<poky save file>"));

    public static PeakTable Read(TextFile file)
    {
        var settings = file.Lines.TakeWhile(line => !line.Begins("<view>") && !line.Begins("<ornament>")).ToList();
        var stated = settings.FirstOrDefault(line => line.Begins("dimension "))
            ?? throw file.Fail("the save file does not state its dimension.");
        var dimensions = PeakRows.CheckDimensions(
            file,
            stated.IntegerFrom(Value(stated), "a number of dimensions"),
            stated.Number
        );
        if (!file.Lines.Any(line => line.Begins("<end spectrum>")))
        {
            throw file.Fail("the save file is cut off: <end spectrum> is missing.");
        }

        // A peak's label is an ornament inside it, with a "type" and a "pos" of its own.
        var ornaments = new List<List<TextLine>>();
        foreach (var line in file.Lines.SkipWhile(line => !line.Begins("<ornament>")))
        {
            ornaments.AddRange(
                line.Begins("type ")
                    ?
                    [
                        [],
                    ]
                    : []
            );
            ornaments.LastOrDefault()?.Add(line);
        }

        var rows = ornaments
            .Where(ornament => Value(ornament[0]) == "peak")
            .Select((peak, index) => ReadPeak(peak, dimensions, index + 1));
        return new PeakTable(
            file.Name,
            file.Path,
            [.. rows],
            [.. settings.Where(line => line.Begins("name ")).Select(Value)]
        );
    }

    private static string Value(TextLine line) => line.Content.Trim().Split([' '], 2).Last().Trim();

    private static PeakRow ReadPeak(List<TextLine> peak, int dimensions, int count)
    {
        TextLine? Field(string name) => peak.FirstOrDefault(line => line.Begins(name));
        var place = Field("pos ") ?? throw peak[0].Fail("the peak has no position.");
        var words = place.Words();
        var position = PeakRows.Position(place, dimensions, axis => words.ElementAtOrDefault(axis + 1));

        // "height" gives the fitted height and then that of the data; "rs" gives |group|atom| for each axis.
        var height = PeakRows.Height(
            Field("height ") ?? place,
            Field("height ")?.Words().Last(),
            Field("integral ")?.Words().ElementAtOrDefault(1)
        );
        var names = Field("rs ")?.Content.Split('|') ?? [];
        var label = PeakRows.Label(
            Collections.Make(dimensions, axis =>
                names.ElementAtOrDefault((3 * axis) + 1) + names.ElementAtOrDefault((3 * axis) + 2)
            )
        );
        return new PeakRow(
            Field("id ") is { } id ? id.IntegerFrom(Value(id), "a peak number") : count,
            position,
            height,
            label,
            place.Number
        );
    }
}

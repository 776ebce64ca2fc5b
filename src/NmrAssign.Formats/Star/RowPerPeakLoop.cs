using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>
/// Reads NEF's nef_peak and NMR-STAR's Peak_row_format loops, whose tags end in the axis's number, as in position_1.
/// A peak with several assignments has a row for each.
/// </summary>
internal sealed class RowPerPeakLoop
{
    private const int MostRowsInPeak = 100;

    private readonly StarLoop loop;
    private readonly int dimensions;
    private readonly double[] ppmPerUnit;

    // The tag for each axis.
    private readonly string[] positionTags;
    private readonly string[] sequenceCodeTags;
    private readonly string[] residueNameTags;
    private readonly string[] atomTags;

    /// <param name="axes">The rows that describe the spectrum's axes, in order. There may be too few.</param>
    public RowPerPeakLoop(StarLoop loop, List<StarRow> axes)
    {
        this.loop = loop;
        dimensions = Enumerable.Range(0, Limits.Dimensions + 1).TakeWhile(HasPositions).Count();
        var firstLine = loop.RowStarts[0];
        PeakRows.CheckDimensions(firstLine.File, dimensions, firstLine.Number);

        ppmPerUnit = Collections.Make(dimensions, axis => axis < axes.Count ? PpmPerUnit(axes[axis]) : 1);
        positionTags = Tags("position");
        sequenceCodeTags = Tags("sequence_code", "Comp_index_ID", "Seq_ID");
        residueNameTags = Tags("residue_name", "residue_type", "Comp_ID");
        atomTags = Tags("atom_name", "Atom_ID");
    }

    public static StarLoop? In(StarFrame frame) => frame.Loop("nef_peak") ?? frame.Loop("Peak_row_format");

    public List<PeakRow> Read()
    {
        var peaks = new List<PeakRow>();
        var latestById = new Dictionary<int, (int Index, int RowCount)>();
        foreach (var row in loop.Rows)
        {
            var id = PeakRows.Id(row.Line, row["peak_id"] ?? row.Required("ID"));
            var position = Position(row);
            var label = Label(row);
            var continuesPeak =
                latestById.TryGetValue(id, out var latest)
                && latest.RowCount < MostRowsInPeak
                && peaks[latest.Index].Position.SequenceEqual(position);
            if (continuesPeak)
            {
                peaks[latest.Index] = WithFurtherLabel(peaks[latest.Index], label);
                latestById[id] = (latest.Index, latest.RowCount + 1);
            }
            else
            {
                var height = PeakRows.Height(row.Line, row["height"], row["volume"]);
                latestById[id] = (Index: peaks.Count, RowCount: 1);
                peaks.Add(new PeakRow(id, position, height, label, row.Line.Number));
            }
        }

        return peaks;
    }

    private static string Tag(string stem, int axis) => Text.Invariant($"{stem}_{axis + 1}");

    private static double PpmPerUnit(StarRow axis) =>
        PeakRows.PpmPerUnit(axis.Line, axis["axis_unit"], axis["spectrometer_frequency"]);

    private static PeakRow WithFurtherLabel(PeakRow peak, string? label)
    {
        if (label is null)
        {
            return peak;
        }

        var labels = peak.Label is null ? label : $"{peak.Label} | {label}";
        return peak with { Label = labels };
    }

    /// <summary>A loop may have empty columns for axes that the spectrum lacks.</summary>
    private bool HasPositions(int axis)
    {
        var tag = Tag("position", axis);
        return loop.Header.Has(tag) && loop.Rows.Any(row => row[tag] is not null);
    }

    /// <summary>For each axis, the first of these spellings that the loop has, or else an empty tag.</summary>
    private string[] Tags(params string[] stems)
    {
        string TagOf(int axis) => stems.Select(stem => Tag(stem, axis)).FirstOrDefault(loop.Header.Has) ?? "";
        return Collections.Make(dimensions, TagOf);
    }

    private double[] Position(StarRow row)
    {
        var asWritten = PeakRows.Position(row.Line, dimensions, axis => row[positionTags[axis]]);
        return PeakRows.InPpm(asWritten, ppmPerUnit);
    }

    private string? Label(StarRow row)
    {
        string? AxisLabel(int axis) =>
            StarPeakReader.AxisLabel(row[residueNameTags[axis]], row[sequenceCodeTags[axis]], row[atomTags[axis]]);
        return PeakRows.Label(Collections.Make(dimensions, AxisLabel));
    }
}

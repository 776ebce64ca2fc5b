using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>
/// Reads NMR-STAR's Peak_char loop, which has a row for each axis of each peak. Heights and assignments are in loops
/// of their own.
/// </summary>
internal static class RowPerAxisLoop
{
    private const string PeakTag = "Peak_ID";
    private const string AxisTag = "Spectral_dim_ID";

    public static StarLoop? In(StarFrame frame) => frame.Loop("Peak_char");

    public static List<PeakRow> Read(StarFrame frame, StarLoop positions)
    {
        var intensities = ByPeak(frame.Loop("Peak_general_char"));
        var assignments = ByPeak(frame.Loop("Assigned_peak_chem_shift"));
        var dimensions = positions.Rows.Select(row => row[AxisTag]).Distinct().Count();
        PeakRows.CheckDimensions(frame.Line.File, dimensions, positions.RowStarts[0].Number);

        var peaks = new List<PeakRow>();
        foreach (var peak in RowsOfPeaks(positions, dimensions))
        {
            var line = peak[0].Line;
            var keys = peak.Select(row => row[PeakTag]).Distinct().ToList();
            var id = keys[0] is { } key ? PeakRows.Id(line, key) : peaks.Count + 1;
            var position = PeakRows.Position(line, dimensions, axis => Shift(peak, axis));
            var height = PeakRows.Height(line, Intensity(RowsOf(intensities, keys)), volume: null);
            var atoms = RowsOf(assignments, keys);
            var label = PeakRows.Label(Collections.Make(dimensions, axis => AxisLabel(atoms, axis)));
            peaks.Add(new PeakRow(id, position, height, label, line.Number));
        }

        return peaks;
    }

    /// <summary>
    /// The rows that share a peak number. Some entries number the rows in place of the peaks, or nothing at all; their
    /// rows belong together if they go through the axes in turn.
    /// </summary>
    private static List<List<StarRow>> RowsOfPeaks(StarLoop positions, int dimensions)
    {
        var numbered = ByPeak(positions).Select(peak => peak.ToList()).ToList();
        if (numbered.Any(peak => peak.Count == dimensions && peak[0][PeakTag] is not null))
        {
            return numbered;
        }

        var inTurn = positions.Rows.GroupBy(row => row.Index / dimensions).Select(peak => peak.ToList()).ToList();
        if (inTurn.Any(peak => peak.Select(row => row[AxisTag]).Distinct().Count() != dimensions))
        {
            return numbered;
        }

        var cause = Text.Invariant($"{PeakTag} does not group the rows into peaks, so each {dimensions} rows in turn");
        positions.RowStarts[0].Warn($"{cause} are taken for one.");
        return inTurn;
    }

    private static List<StarRow> RowsOf(ILookup<string?, StarRow> byPeak, List<string?> keys) =>
        [.. keys.OfType<string>().SelectMany(key => byPeak[key])];

    private static ILookup<string?, StarRow> ByPeak(StarLoop? loop)
    {
        var rows = loop?.Rows ?? [];
        return rows.ToLookup(row => row[PeakTag]);
    }

    private static IEnumerable<StarRow> OnAxis(IEnumerable<StarRow> rows, int axis) =>
        rows.Where(row => TextLine.ParseInteger(row[AxisTag]) == axis + 1);

    private static string? Shift(IEnumerable<StarRow> positions, int axis) =>
        OnAxis(positions, axis).Select(row => row["Chem_shift_val"] ?? row["Chemical_shift_val"]).FirstOrDefault();

    private static string? AxisLabel(IEnumerable<StarRow> assignments, int axis) =>
        OnAxis(assignments, axis)
            .Select(row => StarPeakReader.AxisLabel(row["Comp_ID"], row["Comp_index_ID"], row["Atom_ID"]))
            .FirstOrDefault();

    /// <summary>The height, or else whatever was measured first.</summary>
    private static string? Intensity(IEnumerable<StarRow> measurements) =>
        measurements
            .OrderByDescending(row => row["Measurement_method"].Is("height"))
            .Select(row => row["Intensity_val"])
            .FirstOrDefault();
}

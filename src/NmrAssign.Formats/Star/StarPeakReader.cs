using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>Reads the spectra of NEF and NMR-STAR files.</summary>
internal static class StarPeakReader
{
    private const string NefPrefix = "nef_nmr_spectrum_";
    private const int MostLabels = 100;

    /// <param name="readText">Reads a list that is embedded as text.</param>
    public static List<PeakSource> Read(StarFile star, Func<TextFile, PeakTable> readText)
    {
        var frames = star
            .Frames.Where(frame =>
                frame.Category is "nef_nmr_spectrum" or "spectral_peak_list"
                || (frame.Loop("nef_peak") ?? frame.Loop("Peak_row_format") ?? frame.Loop("Peak_char")) is not null
            )
            .ToList();
        var (sources, names) = (new List<PeakSource>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (var frame in frames)
        {
            var name = Regex.Replace(
                frame.Name.Begins(NefPrefix) ? frame.Name.Substring(NefPrefix.Length) : frame.Name,
                @"`\d+`$",
                ""
            );
            while (!names.Add(name))
            {
                name += Text.Invariant($"_{sources.Count + 1}");
            }

            sources.Add(new PeakSource(name, () =>
                {
                    var table = FromLoops(star.File, frame) ?? FromText(star.File, frame, readText);
                    var stated = ExperimentTypes.Titles(frame);
                    List<string> titles =
                    [
                        .. stated,
                        .. table.Titles,
                        .. frames.Count == 1 && stated.Count == 0 ? [star.File.Name] : Array.Empty<string>(),
                    ];
                    return table with { Name = name, Titles = titles };
                }));
        }

        return sources.Count > 0 ? sources : throw star.File.Fail("the file holds no peak list.");
    }

    private static PeakTable FromText(TextFile file, StarFrame frame, Func<TextFile, PeakTable> readText) =>
        frame.Texts.TryGetValue("Text_data", out var lines) && frame["Text_data"] is { Length: > 1 }
            ? readText(file.Part(lines))
            : throw frame.Line.Fail("the list holds no peaks.");

    private static PeakTable? FromLoops(TextFile file, StarFrame frame)
    {
        var axes = (frame.Loop("nef_spectrum_dimension") ?? frame.Loop("Spectral_dim"))
            ?.Rows.OrderBy(row => TextLine.ParseInteger(row["dimension_id"] ?? row["ID"] ?? ""))
            .ToList()
            ?? [];
        var rows =
            (frame.Loop("nef_peak") ?? frame.Loop("Peak_row_format")) is { Starts.Count: > 0 } wide
                ? RowPerPeak(file, wide, axes)
            : frame.Loop("Peak_char") is { Starts.Count: > 0 } tall ? RowPerAxis(file, frame, tall)
            : null;
        var names = axes.Select(axis => axis["axis_code"] ?? axis["Atom_type"] ?? "").ToList();
        return rows is null
            ? null
            : new PeakTable(frame.Name, file.Path, rows, [], names.Count == rows[0].Position.Length ? names : null);
    }

    /// <summary>A peak with several assignments has a row for each.</summary>
    private static List<PeakRow> RowPerPeak(TextFile file, StarLoop loop, List<StarRow> axes)
    {
        var dimensions = Enumerable
            .Range(1, Limits.Dimensions + 1)
            .TakeWhile(axis => loop.Header.Has(Text.Invariant($"position_{axis}")))
            .TakeWhile(axis => loop.Rows.Any(row => row[Text.Invariant($"position_{axis}")] is not null))
            .Count();
        PeakRows.CheckDimensions(file, dimensions, loop.Starts[0].Number);
        string[] Tags(params string[] stems) =>
            Collections.Make(dimensions, axis =>
                stems.Select(stem => Text.Invariant($"{stem}_{axis + 1}")).FirstOrDefault(loop.Header.Has) ?? ""
            );
        var (positions, codes) = (Tags("position"), Tags("sequence_code", "Comp_index_ID", "Seq_ID"));
        var (types, atoms) = (Tags("residue_name", "residue_type", "Comp_ID"), Tags("atom_name", "Atom_ID"));
        var scales = Collections.Make(dimensions, axis =>
            axis < axes.Count
                ? PeakRows.Scale(axes[axis].Line, axes[axis]["axis_unit"], axes[axis]["spectrometer_frequency"])
                : 1
        );

        var (rows, places) = (new List<PeakRow>(), new Dictionary<int, (int Place, int Labels)>());
        foreach (var row in loop.Rows)
        {
            var id = row.Line.IntegerFrom(row["peak_id"] ?? row.Required("ID"), "a peak number");
            var position = PeakRows.Scaled(
                PeakRows.Position(row.Line, dimensions, axis => row[positions[axis]]),
                scales
            );
            var label = PeakRows.Label(
                Collections.Make(dimensions, axis => Label(row[types[axis]], row[codes[axis]], row[atoms[axis]]))
            );
            if (
                places.TryGetValue(id, out var known)
                && known.Labels < MostLabels
                && rows[known.Place] is var first
                && first.Position.SequenceEqual(position)
            )
            {
                rows[known.Place] = first with
                {
                    Label = label is null || first.Label is null ? label ?? first.Label : $"{first.Label} | {label}",
                };
                places[id] = (known.Place, known.Labels + 1);
            }
            else
            {
                places[id] = (rows.Count, 1);
                rows.Add(
                    new PeakRow(
                        id,
                        position,
                        PeakRows.Height(row.Line, row["height"], row["volume"]),
                        label,
                        row.Line.Number
                    )
                );
            }
        }

        return rows;
    }

    private static List<PeakRow> RowPerAxis(TextFile file, StarFrame frame, StarLoop loop)
    {
        ILookup<string?, StarRow> ByPeak(StarLoop? rows) => (rows?.Rows ?? []).ToLookup(row => row["Peak_ID"]);
        var (heights, labels) = (
            ByPeak(frame.Loop("Peak_general_char")),
            ByPeak(frame.Loop("Assigned_peak_chem_shift"))
        );
        var dimensions = PeakRows.CheckDimensions(
            file,
            loop.Rows.Select(row => row["Spectral_dim_ID"]).Distinct().Count(),
            loop.Starts[0].Number
        );
        return
        [
            .. ByPeak(loop)
                .Select(peak =>
                {
                    var line = peak.First().Line;
                    string? At(IEnumerable<StarRow> rows, int axis, Func<StarRow, string?> value) =>
                        rows.Where(row => TextLine.ParseInteger(row["Spectral_dim_ID"] ?? "") == axis + 1)
                            .Select(value)
                            .FirstOrDefault();
                    var height = heights[peak.Key]
                        .OrderBy(row => !row["Measurement_method"].Is("height"))
                        .Select(row => row["Intensity_val"])
                        .FirstOrDefault();
                    return new PeakRow(
                        line.IntegerFrom(peak.Key ?? ".", "a peak number"),
                        PeakRows.Position(line, dimensions, axis =>
                            At(peak, axis, row => row["Chem_shift_val"] ?? row["Chemical_shift_val"])
                        ),
                        PeakRows.Height(line, height, null),
                        PeakRows.Label(
                            Collections.Make(dimensions, axis =>
                                At(labels[peak.Key], axis, row =>
                                    Label(row["Comp_ID"], row["Comp_index_ID"], row["Atom_ID"])
                                )
                            )
                        ),
                        line.Number
                    );
                }),
        ];
    }

    private static string? Label(string? type, string? code, string? atom) =>
        code is null ? atom : (type is null ? "" : AminoAcids.LetterOf(type)?.ToString() ?? type) + code + atom;
}

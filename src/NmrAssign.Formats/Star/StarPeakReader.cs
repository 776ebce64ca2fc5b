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
    private const string EmbeddedListTag = "Text_data";

    /// <summary>The `1` with which CcpNmr numbers the peak lists of a spectrum.</summary>
    private static readonly Regex ListSerial = new(@"`\d+`$");

    /// <param name="readText">Reads a list that is embedded as text.</param>
    public static List<PeakSource> Read(StarFile star, Func<TextFile, PeakTable> readText)
    {
        var frames = star.Frames.FindAll(IsSpectrum);
        if (frames.Count == 0)
        {
            throw star.File.Fail("the file holds no peak list.");
        }

        PeakTable ReadSpectrum(StarFrame frame, string name)
        {
            var table = FromLoops(star.File, frame) ?? FromText(star.File, frame, readText);
            var stated = ExperimentTypes.Titles(frame);
            List<string> titles = [.. stated, .. table.Titles];
            if (frames.Count == 1 && stated.Count == 0)
            {
                titles.Add(star.File.Name);
            }

            return table with
            {
                Name = name,
                Titles = titles,
            };
        }

        var sources = new List<PeakSource>();
        var usedNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var frame in frames)
        {
            var name = UniqueName(frame, usedNames);
            usedNames.Add(name);
            sources.Add(new PeakSource(name, () => ReadSpectrum(frame, name)));
        }

        return sources;
    }

    /// <summary>The label of one axis as Sparky writes it, such as G5N.</summary>
    public static string? AxisLabel(string? residueName, string? sequenceCode, string? atom)
    {
        if (sequenceCode is null)
        {
            return atom;
        }

        var letter = residueName is null ? null : AminoAcids.LetterOf(residueName);
        var type = letter?.ToString() ?? residueName;
        return type + sequenceCode + atom;
    }

    private static bool IsSpectrum(StarFrame frame) =>
        frame.Category is "nef_nmr_spectrum" or "spectral_peak_list"
        || RowPerPeakLoop.In(frame) is not null
        || RowPerAxisLoop.In(frame) is not null;

    private static string UniqueName(StarFrame frame, HashSet<string> usedNames)
    {
        var name = ListSerial.Replace(frame.NameWithout(NefPrefix), "");
        while (usedNames.Contains(name))
        {
            name += Text.Invariant($"_{usedNames.Count + 1}");
        }

        return name;
    }

    private static PeakTable FromText(TextFile file, StarFrame frame, Func<TextFile, PeakTable> readText)
    {
        // A single character is a null mark between semicolons.
        if (frame.TextFields.TryGetValue(EmbeddedListTag, out var lines) && frame[EmbeddedListTag] is { Length: > 1 })
        {
            return readText(file.Part(lines));
        }

        throw PeakRows.NoPeaks(file, frame.Line.Number);
    }

    /// <summary>Null where no loop holds a peak.</summary>
    private static PeakTable? FromLoops(TextFile file, StarFrame frame)
    {
        var axes = Axes(frame);
        if (ReadLoops(frame, axes) is not { } rows)
        {
            return null;
        }

        var axisNames = axes.ConvertAll(axis => axis["axis_code"] ?? axis["Atom_type"] ?? "");
        var namesEveryAxis = axisNames.Count == rows[0].Position.Length;
        return new PeakTable(frame.Name, file.Path, rows, Titles: [], namesEveryAxis ? axisNames : null);
    }

    private static List<PeakRow>? ReadLoops(StarFrame frame, List<StarRow> axes)
    {
        if (RowPerPeakLoop.In(frame) is { HasRows: true } peaks)
        {
            return new RowPerPeakLoop(peaks, axes).Read();
        }

        return RowPerAxisLoop.In(frame) is { HasRows: true } positions ? RowPerAxisLoop.Read(frame, positions) : null;
    }

    private static List<StarRow> Axes(StarFrame frame)
    {
        var loop = frame.Loop("nef_spectrum_dimension") ?? frame.Loop("Spectral_dim");
        if (loop is null)
        {
            return [];
        }

        return [.. loop.Rows.OrderBy(axis => TextLine.ParseInteger(axis["dimension_id"] ?? axis["ID"]))];
    }
}

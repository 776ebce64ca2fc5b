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

    /// <summary>The `1` with which CcpNmr numbers the peak lists of a spectrum.</summary>
    private static readonly Regex ListSerial = new(@"`\d+`$");

    /// <param name="readText">Reads a list that is embedded as text.</param>
    /// <param name="depth">How many STAR files this one is embedded in.</param>
    public static List<PeakSource> Read(StarFile star, Func<TextFile, PeakTable> readText, int depth = 0)
    {
        var frames = star.Frames.FindAll(IsSpectrum);
        if (frames.Count == 0)
        {
            throw star.File.Fail("the file holds no peak list.");
        }

        var isOfNucleicAcid = ExperimentTypes.AreOfNucleicAcid(star);
        PeakTable ReadSpectrum(StarFrame frame, string name)
        {
            var axes = new StarAxes(frame);
            var table = FromLoops(star.File, frame, axes) ?? FromText(frame, readText, depth);
            var stated = ExperimentTypes.Titles(frame);
            List<string> titles = [.. stated, .. table.Titles];
            if (frames.Count == 1 && stated.Count == 0 && depth == 0)
            {
                titles.Add(star.File.Name);
            }

            return axes.Describe(table) with
            {
                Name = name,
                Titles = titles,
                StatesExperiment = stated.Count > 0 || table.StatesExperiment,
                IsOfNucleicAcid = isOfNucleicAcid,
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

    private static PeakTable FromText(StarFrame frame, Func<TextFile, PeakTable> readText, int depth)
    {
        var text = EmbeddedText.In(frame) ?? throw PeakRows.NoPeaks(frame.Line.File, frame.Line.Number);
        if (!EmbeddedText.IsStar(text))
        {
            var table = readText(text);
            return table with { MayBeTransposed = table.AxisNames is null };
        }

        if (depth == Limits.Nesting)
        {
            throw frame.Line.Fail("the text of this peak list is nested too deep.");
        }

        return Read(new StarFile(text), readText, depth + 1) is [var only]
            ? only.Read()
            : throw frame.Line.Fail("the text of this peak list holds several spectra. Save it as a file of its own.");
    }

    /// <summary>Null where no loop holds a peak.</summary>
    private static PeakTable? FromLoops(TextFile file, StarFrame frame, StarAxes axes)
    {
        if (ReadLoops(frame, axes.Rows) is not { } rows)
        {
            return null;
        }

        // An embedded list may have its columns in another order than the frame's, so only loops get the folding.
        return new PeakTable(frame.Name, file.Path, rows, Titles: []) { Foldings = axes.Foldings() };
    }

    private static List<PeakRow>? ReadLoops(StarFrame frame, List<StarRow> axes)
    {
        if (RowPerPeakLoop.In(frame) is { HasRows: true } peaks)
        {
            return new RowPerPeakLoop(peaks, axes).Read();
        }

        return RowPerAxisLoop.In(frame) is { HasRows: true } positions ? RowPerAxisLoop.Read(frame, positions) : null;
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.AutoAssign;

/// <summary>Reads AutoAssign's .pks lists: index, positions, intensity and the spectrum's name, ended by a *.</summary>
internal static class PksReader
{
    private const int ColumnsBesidePositions = 3;

    private const string IndexPattern = @"\d+(\.[A-Za-z]\S*)?";
    private const string PositionPattern = @"-?\d+\.\d+";
    private const string IntensityPattern = @"[-+]?\d[\d.eE+-]*";
    private const string SpectrumPattern = @"[A-Za-z]\S{2,}";

    private static readonly Regex Header = new(
        @"^\s*#\s*Index\s.*\sIntensity\s+(Workbook|Label)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex Row = new(
        $@"^\s*{IndexPattern}(\s+{PositionPattern}){{2,6}}\s+{IntensityPattern}\s+{SpectrumPattern}\s*$"
    );

    public static bool Recognises(TextFile file)
    {
        if (file.Head.Any(IsHeader))
        {
            return true;
        }

        var rows = file.Head.Where(HoldsPeak).ToList();
        if (!rows.TrueForAll(line => Row.IsMatch(line.Content)))
        {
            return false;
        }

        // Words that differ from row to row are labels, and the number before them may be a position.
        var spectra = rows.Select(line => SplitOffNote(line.Words().Last()).Value).Distinct();
        return spectra.Count() == 1 || (rows.Count > 0 && file.Lines[file.Lines.Count - 1].Begins("*"));
    }

    public static PeakTable Read(TextFile file)
    {
        var header = file.Head.FirstOrDefault(IsHeader);
        var headerNumber = header?.Number ?? 0;
        var rows = new List<PeakRow>();
        var spectra = new HashSet<string>();
        foreach (var line in file.Lines.Where(line => line.Number > headerNumber && HoldsPeak(line)))
        {
            var words = line.Words();
            var dimensions = words.Length - ColumnsBesidePositions;
            var matchesFirstRow = rows.Count == 0 || dimensions == rows[0].Position.Length;
            if (dimensions < 1 || !matchesFirstRow || TextLine.IsNumber(words.Last()))
            {
                throw line.Fail(
                    "a row needs an index, one position for each axis, an intensity and the spectrum's name."
                );
            }

            var (index, indexNote) = SplitOffNote(words[0]);
            var (spectrum, spectrumNote) = SplitOffNote(words.Last());
            var id = PeakRows.Id(line, index);
            var position = PeakRows.Position(line, dimensions, axis => words[1 + axis]);
            var intensity = PeakRows.Height(line, words[1 + dimensions], volume: null);
            rows.Add(new PeakRow(id, position, intensity, indexNote ?? spectrumNote, line.Number));
            spectra.Add(spectrum);
        }

        var axisNames = header is null || rows.Count == 0 ? null : AxisNames(header, rows[0].Position.Length);
        return new PeakTable(file.Name, file.Path, rows, spectra.Count == 1 ? [.. spectra] : [], axisNames);
    }

    private static List<string>? AxisNames(TextLine header, int dimensions)
    {
        var words = (header with { Content = header.Content.Replace('#', ' ') }).Words();
        var axes = words.Skip(1).TakeWhile(word => !word.Is("Intensity")).ToList();
        return axes.Count == dimensions ? AxisHeading.Nuclei(axes.Select(AxisHeading.Of)) : null;
    }

    private static bool IsHeader(TextLine line) => Header.IsMatch(line.Content);

    private static bool HoldsPeak(TextLine line) => !line.IsComment && !line.Begins("*");

    /// <summary>A note follows the index or the spectrum's name after a dot.</summary>
    private static (string Value, string? Note) SplitOffNote(string word)
    {
        var dot = word.IndexOf('.');
        return dot < 0 ? (word, null) : (word.Substring(0, dot), word.Substring(dot + 1));
    }
}

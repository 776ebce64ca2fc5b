using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Ansig;

/// <summary>
/// Reads ANSIG's crosspeak files, whose fields have fixed widths and may touch: positions, intensity, the spectrum's
/// name (in an export file only), links to other peaks, and each axis's residue number, residue type and atom.
/// </summary>
internal static class AnsigReader
{
    private const int NameWidth = 12;
    private const int LinkWidth = 6;
    private const int AssignmentWidth = 4;

    /// <summary>Beside these, a peak has two links for each axis.</summary>
    private const int LinksOfPeak = 3;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Mark = new(@"^\s*ANSIG\s+\S+\s+(?<kind>export|storage)\s+crosspeaks", AnyCase);
    private static readonly Regex Number = new(@"\G\s*(?<number>[-+]?\d*[.,]\d+E[-+]\d\d|\*{1,13}|NaN)", AnyCase);

    /// <summary>The two further links that some storage files have.</summary>
    private static readonly Regex FurtherLinks = new(@"^ [ \d-]{4}\d [ \d-]{4}\d");

    public static bool Recognises(TextFile file) => file.Head.Any(IsMark);

    public static PeakTable Read(TextFile file)
    {
        var lines = file.Lines.SkipWhile(line => !IsMark(line)).Where(line => !line.IsComment).ToList();
        var sizeLine = lines.ElementAtOrDefault(1) ?? throw PeakRows.NoPeaks(file);
        var sizeWords = sizeLine.Words();
        if (sizeWords is not [.., var countWord, var dimensionWord])
        {
            throw sizeLine.Fail("the numbers of peaks and of dimensions must follow ANSIG's first line.");
        }

        var count = sizeLine.IntegerFrom(countWord, "a number of peaks");
        var dimensions = sizeLine.IntegerFrom(dimensionWord, "a number of dimensions");
        PeakRows.CheckDimensions(file, dimensions, sizeLine.Number);

        var isStorage = Mark.Match(lines[0].Content).Groups["kind"].Value.Is("storage");
        var storedName = isStorage ? string.Join(" ", sizeWords.Take(sizeWords.Length - 2)) : null;
        var peaks = lines.Skip(2).Select((line, index) => ReadPeak(line, index + 1, dimensions, storedName)).ToList();
        if (peaks.Count != count)
        {
            sizeLine.Warn(Text.Invariant($"the header counts {count} peaks, but the file has {peaks.Count}."));
        }

        bool IsDeleted(Crosspeak peak) => !isStorage && peak.Spectrum.Length == 0;
        file.WarnLeftOut([.. peaks.Where(IsDeleted).Select(peak => peak.Row.Line!.Value)], "are deleted peaks");
        return Table(file, peaks.FindAll(peak => !IsDeleted(peak)), dimensions);
    }

    private static bool IsMark(TextLine line) => Mark.IsMatch(line.Content);

    private static PeakTable Table(TextFile file, List<Crosspeak> peaks, int statedDimensions)
    {
        var spectra = peaks.Select(peak => peak.Spectrum).Distinct().ToList();
        if (spectra.Count > 1)
        {
            throw file.Fail(
                $"the peaks are of several spectra ({FilePart.Names(spectra)}). Keep one spectrum in each file."
            );
        }

        // A spectrum with fewer axes than the file provides for has zeros on the others.
        var dimensions = Enumerable
            .Range(0, statedDimensions)
            .TakeWhile(axis => peaks.Exists(peak => peak.Row.Position[axis] != 0))
            .Count();
        var rows = peaks.ConvertAll(peak =>
            peak.Row with
            {
                Position = [.. peak.Row.Position.Take(dimensions)],
                Label = PeakRows.Label([.. peak.Labels.Take(dimensions)]),
            }
        );
        var elements = Enumerable.Range(0, dimensions).Select(axis => Element(peaks, axis));
        return new PeakTable(file.Name, file.Path, rows, spectra, PeakRows.AxisNames(elements));
    }

    /// <summary>Null unless all atoms that are assigned on an axis are of one element.</summary>
    private static string? Element(List<Crosspeak> peaks, int axis)
    {
        var atoms = peaks.Select(peak => peak.Atoms[axis]).Where(atom => atom.Length > 0);
        var initials = atoms.Select(atom => atom.Substring(0, 1)).Distinct().ToList();
        return initials is ["H" or "C" or "N"] ? initials[0] : null;
    }

    private static Crosspeak ReadPeak(TextLine line, int id, int dimensions, string? storedName)
    {
        var numbers = Number.Matches(line.Content).Cast<Match>().Take(dimensions + 1).ToList();
        if (numbers.Count <= dimensions)
        {
            throw line.Fail(Text.Invariant($"an ANSIG row must start with {dimensions} positions and an intensity."));
        }

        var position = PeakRows.Position(line, dimensions, axis => numbers[axis].Groups["number"].Value);
        var intensity = numbers[dimensions];
        var height = PeakRows.Height(line, intensity.Groups["number"].Value, volume: null);

        var rest = line.Content.Substring(intensity.Index + intensity.Length);
        var nameWidth = storedName is null ? NameWidth : 0;
        var assignments = From(rest, nameWidth + (LinkWidth * (LinksOfPeak + (2 * dimensions))));
        if (storedName is not null)
        {
            assignments = FurtherLinks.Replace(assignments, "");
        }

        string Assignment(int place) => Field(From(assignments, place * AssignmentWidth), AssignmentWidth);
        var atoms = Collections.Make(dimensions, axis => Assignment((2 * dimensions) + axis));
        var labels = Collections.Make(dimensions, axis =>
            Assignment(dimensions + axis) + Assignment(axis) + atoms[axis]
        );
        var row = new PeakRow(id, position, height, Line: line.Number);
        return new Crosspeak(row, storedName ?? Field(rest, NameWidth), labels, atoms);
    }

    private static string From(string text, int start) => text.Substring(Math.Min(start, text.Length));

    private static string Field(string text, int width) => text.Substring(0, Math.Min(width, text.Length)).Trim();

    private sealed record Crosspeak(PeakRow Row, string Spectrum, string[] Labels, string[] Atoms);
}

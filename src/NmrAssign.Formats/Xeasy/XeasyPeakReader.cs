using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Xeasy;

/// <summary>
/// Reads XEASY and CYANA peak lists: number, positions, colour, spectrum type, volume, error, method, 0, assignments.
/// </summary>
internal static class XeasyPeakReader
{
    /// <summary>Starts the comment that spells out a row's atom numbers.</summary>
    public const string LabelMark = "#LABEL ";

    // The columns that follow the positions.
    private const int ColourColumn = 0;
    private const int SpectrumTypeColumn = 1;
    private const int VolumeColumn = 2;
    private const int FirstAssignmentColumn = 6;

    private const int LinesToRecognise = 50;
    private const int MostNumbersInTitle = 2;
    private const int LongestLabel = 10_000;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex DimensionCount = new(@"^\s*#\s*Number\s+of\s+dimensions\s+(?<count>\d)\b", AnyCase);
    private static readonly Regex AxisName = new(@"^\s*#\s*INAME\s+(?<axis>\d)\s+(?<name>\S+)", AnyCase);
    private static readonly Regex SpectrumName = new(@"^\s*#\s*(?:SPECTRUM|Experiment)\s+(?<name>\S+)", AnyCase);
    private static readonly Regex Row = new(@"^\s*\d+(?<position>\s+-?\d+[.,]\d*){2,6}\s+-?\d+\s+[A-Za-z?]\s", AnyCase);
    private static readonly Regex AtomName = new("^[HCNQM]");

    public static bool Recognises(TextFile file) =>
        file
            .Lines.Take(LinesToRecognise)
            .Any(line => DimensionCount.IsMatch(line.Content) || Row.IsMatch(line.Content));

    public static PeakTable Read(TextFile file)
    {
        var comments = file.Lines.Where(line => line.IsComment).ToList();
        var dimensions = StatedDimensions(comments) ?? PositionsInFirstRow(file);
        if (dimensions < 2)
        {
            throw file.Fail("a list needs at least two dimensions.");
        }

        var rows = new List<PeakRow>();
        foreach (var line in file.Lines.SkipWhile(IsTitle).Where(line => !line.IsComment))
        {
            var words = line.Words();
            if (rows.Count > 0 && IsFurtherAssignment(words, dimensions))
            {
                rows[rows.Count - 1] = WithFurtherAssignment(rows.Last(), line, words);
            }
            else
            {
                rows.Add(ReadRow(line, words, dimensions));
            }
        }

        var titles = Matches(comments, SpectrumName).Select(match => match.Groups["name"].Value);
        var axisNames = AxisNames(comments);
        return new PeakTable(file.Name, file.Path, rows, [.. titles], axisNames.Count == dimensions ? axisNames : null);
    }

    private static IEnumerable<Match> Matches(IEnumerable<TextLine> lines, Regex pattern) =>
        lines.Select(line => pattern.Match(line.Content)).Where(match => match.Success);

    private static int? StatedDimensions(List<TextLine> comments) =>
        TextLine.ParseInteger(Matches(comments, DimensionCount).FirstOrDefault()?.Groups["count"].Value);

    private static int PositionsInFirstRow(TextFile file) =>
        Matches(file.Head, Row).FirstOrDefault()?.Groups["position"].Captures.Count ?? 0;

    private static List<string> AxisNames(List<TextLine> comments) =>
        Matches(comments, AxisName)
            .GroupBy(match => match.Groups["axis"].Value, match => match.Groups["name"].Value)
            .OrderBy(names => names.Key, StringComparer.Ordinal)
            .Select(names => names.First())
            .ToList();

    private static bool IsTitle(TextLine line) =>
        !line.IsComment && line.Words().Count(TextLine.IsNumber) <= MostNumbersInTitle;

    /// <summary>CYANA continues an ambiguous peak on lines that hold only atoms, by number or by name.</summary>
    private static bool IsFurtherAssignment(string[] words, int dimensions) =>
        (words.Length == dimensions || words.Length == 2 * dimensions)
        && words.All(word => TextLine.IsInteger(word) || word == "-" || AtomName.IsMatch(word));

    private static PeakRow WithFurtherAssignment(PeakRow peak, TextLine line, string[] atoms)
    {
        var label = $"{peak.Label} | {Label(line, atoms)}";
        if (label.Length > LongestLabel)
        {
            throw line.Fail("the peak has too many assignments. Is this a peak list?");
        }

        return peak with
        {
            Label = label,
        };
    }

    private static string? Label(TextLine line, string[] atoms)
    {
        var mark = line.Content.IndexOf(LabelMark, StringComparison.Ordinal);
        if (mark >= 0)
        {
            return line.Content.Substring(mark + LabelMark.Length).Trim();
        }

        var isUnassigned = atoms.All(atom => atom is "0" or "-");
        return isUnassigned ? null : string.Join(" ", atoms);
    }

    private static PeakRow ReadRow(TextLine line, string[] words, int dimensions)
    {
        if (words.Length <= dimensions)
        {
            throw line.Fail(
                Text.Invariant($"a peak needs a number and {dimensions} positions, ")
                    + Text.Invariant($"but this row has {words.Length} values.")
            );
        }

        var id = PeakRows.Id(line, words[0]);
        var position = PeakRows.Position(line, dimensions, axis => words[1 + axis]);
        var rest = words.Skip(1 + dimensions).ToList();
        if (rest.Count > SpectrumTypeColumn && !HasColourAndType(rest))
        {
            throw line.Fail(
                "a colour and a spectrum type must follow the positions. "
                    + Text.Invariant($"Does the list really have {dimensions} dimensions?")
            );
        }

        var volume = line.OptionalNumberFrom(rest.ElementAtOrDefault(VolumeColumn), "the volume");
        var label = Label(line, [.. rest.Skip(FirstAssignmentColumn)]);
        return new PeakRow(id, position, volume, label, line.Number);
    }

    private static bool HasColourAndType(List<string> afterPositions) =>
        TextLine.IsInteger(afterPositions[ColourColumn]) && !TextLine.IsNumber(afterPositions[SpectrumTypeColumn]);
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Xeasy;

/// <summary>Reads XEASY and CYANA peak lists: number, positions, colour, spectrum type, volume, error, method, 0, assignments.</summary>
internal static class XeasyPeakReader
{
    /// <summary>Starts the comment that spells out a row's atom numbers.</summary>
    public const string LabelMark = "#LABEL ";

    private const int LongestLabel = 10_000;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int ColumnsBeforeAssignments = 6;

    private static readonly Regex DimensionCount = new(@"^\s*#\s*Number\s+of\s+dimensions\s+(\d)\b", AnyCase);
    private static readonly Regex AxisName = new(@"^\s*#\s*INAME\s+(\d)\s+(\S+)", AnyCase);
    private static readonly Regex SpectrumName = new(@"^\s*#\s*(?:SPECTRUM|Experiment)\s+(\S+)", AnyCase);
    private static readonly Regex Row = new(@"^\s*\d+(\s+-?\d+[.,]\d*){2,6}\s+-?\d+\s+[A-Za-z?]\s", AnyCase);

    public static bool Recognises(TextFile file) =>
        file.Lines.Take(50).Any(line => DimensionCount.IsMatch(line.Content) || Row.IsMatch(line.Content));

    public static PeakTable Read(TextFile file)
    {
        var comments = file.Lines.Where(line => line.IsComment).ToList();
        IEnumerable<GroupCollection> Headers(Regex pattern) =>
            comments
                .Select(line => pattern.Match(line.Content))
                .Where(match => match.Success)
                .Select(match => match.Groups);

        var dimensions = Headers(DimensionCount)
            .Select(groups => TextLine.ParseInteger(groups[1].Value))
            .FirstOrDefault()
            ?? file.Head.Select(line => Row.Match(line.Content))
                .FirstOrDefault(match => match.Success)
                ?.Groups[1]
                .Captures.Count
            ?? 0;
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
                var label = $"{rows[rows.Count - 1].Label} | {Label(line, words)}";
                rows[rows.Count - 1] = rows[rows.Count - 1] with
                {
                    Label =
                        label.Length <= LongestLabel
                            ? label
                            : throw line.Fail("the peak has too many assignments. Is this a peak list?"),
                };
            }
            else
            {
                rows.Add(ReadRow(line, words, dimensions));
            }
        }

        var names = Headers(AxisName)
            .GroupBy(groups => groups[1].Value)
            .OrderBy(axis => axis.Key, StringComparer.Ordinal)
            .Select(axis => axis.First()[2].Value)
            .ToList();
        return rows.Count > 0
            ? new PeakTable(
                file.Name,
                file.Path,
                rows,
                [.. Headers(SpectrumName).Select(groups => groups[1].Value)],
                names.Count == dimensions ? names : null
            )
            : throw file.Fail("the list holds no peaks.");
    }

    private static bool IsTitle(TextLine line) =>
        !line.IsComment && line.Words().Count(word => TextLine.ParseNumber(word) is not null) < 3;

    /// <summary>CYANA continues an ambiguous peak on lines that hold only atoms, by number or by name.</summary>
    private static bool IsFurtherAssignment(string[] words, int dimensions) =>
        words.Length % dimensions == 0
        && words.Length <= 2 * dimensions
        && words.All(word => TextLine.ParseInteger(word) is not null || word == "-" || Regex.IsMatch(word, "^[HCNQM]"));

    private static string? Label(TextLine line, string[] atoms) =>
        line.Content.IndexOf(LabelMark, StringComparison.Ordinal) is var mark and >= 0
            ? line.Content.Substring(mark + LabelMark.Length).Trim()
        : atoms.All(atom => atom is "0" or "-") ? null
        : string.Join(" ", atoms);

    private static PeakRow ReadRow(TextLine line, string[] words, int dimensions)
    {
        if (words.Length <= dimensions)
        {
            throw line.Fail(
                Text.Invariant(
                    $"a peak needs a number and {dimensions} positions, but this row has {words.Length} values."
                )
            );
        }

        var id = TextLine.ParseInteger(words[0])
            ?? throw line.Fail($"{TextLine.Quote(words[0])} is not a peak number.");
        var position = PeakRows.Position(line, dimensions, axis => words[1 + axis]);
        var rest = words.Skip(1 + dimensions).ToList();
        if (rest.Count > 1 && (TextLine.ParseInteger(rest[0]) is null || TextLine.ParseNumber(rest[1]) is not null))
        {
            throw line.Fail(
                Text.Invariant(
                    $"a colour and a spectrum type must follow the positions. Does the list really have {dimensions} dimensions?"
                )
            );
        }

        var label = Label(line, [.. rest.Skip(ColumnsBeforeAssignments)]);
        return new PeakRow(
            id,
            position,
            rest.Count > 2 ? line.NumberFrom(rest[2], "the volume") : null,
            label,
            line.Number
        );
    }
}

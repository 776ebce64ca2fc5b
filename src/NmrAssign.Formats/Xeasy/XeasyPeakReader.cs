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

    private static readonly Regex Row = new(
        @"^\s*\d+(?<position>\s+-?\d+[.,]\d*){2,6}\s+-?\d+\s+[A-Za-z?](?:[\s*]|-\d)",
        AnyCase
    );

    /// <summary>A volume too wide for its column runs into the spectrum type, as in U********.</summary>
    private static readonly Regex TypeAndVolume = new(@"^[A-Za-z?](?:\*|-\d)");
    private static readonly Regex AtomName = new("^[HCNQM]");

    public static bool Recognises(TextFile file) =>
        file.Lines.Take(LinesToRecognise).Any(line => XeasyHeader.StatesDimensions(line) || Row.IsMatch(line.Content));

    public static PeakTable Read(TextFile file)
    {
        var header = new XeasyHeader(file);
        var dimensions = header.Dimensions ?? PositionsInFirstRow(file);
        if (dimensions < 2)
        {
            throw file.Fail("a list needs at least two dimensions.");
        }

        var titles = header.Titles;
        return new PeakTable(file.Name, file.Path, ReadRows(file, dimensions), titles, header.AxisNames(dimensions))
        {
            StatesExperiment = titles.Count > 0,
        };
    }

    private static List<PeakRow> ReadRows(TextFile file, int dimensions)
    {
        var rows = new List<PeakRow>();
        var placeById = new Dictionary<int, int>();
        int? latest = null;
        foreach (var line in file.Lines.SkipWhile(IsTitle).Where(line => !line.IsComment))
        {
            var words = line.Words();
            if (latest is { } continued && IsFurtherAssignment(words, dimensions))
            {
                rows[continued] = WithFurtherAssignment(rows[continued], line, Label(line, words));
                continue;
            }

            // FLYA writes the whole row again for each further assignment.
            var row = ReadRow(line, words, dimensions);
            if (placeById.TryGetValue(row.Id, out var place) && rows[place].Position.SequenceEqual(row.Position))
            {
                rows[place] = WithFurtherAssignment(rows[place], line, row.Label);
            }
            else
            {
                placeById[row.Id] = rows.Count;
                rows.Add(row);
            }

            latest = placeById[row.Id];
        }

        return rows;
    }

    private static int PositionsInFirstRow(TextFile file)
    {
        var first = file.Head.Select(line => Row.Match(line.Content)).FirstOrDefault(match => match.Success);
        return first?.Groups["position"].Captures.Count ?? 0;
    }

    private static bool IsTitle(TextLine line) =>
        !line.IsComment && line.Words().Count(TextLine.IsNumber) <= MostNumbersInTitle;

    /// <summary>CYANA continues an ambiguous peak on lines that hold only atoms, by number or by name.</summary>
    private static bool IsFurtherAssignment(string[] words, int dimensions) =>
        (words.Length == dimensions || words.Length == 2 * dimensions)
        && words.All(word => TextLine.IsInteger(word) || word == "-" || AtomName.IsMatch(word));

    private static PeakRow WithFurtherAssignment(PeakRow peak, TextLine line, string? further)
    {
        if (further is null)
        {
            return peak;
        }

        var label = peak.Label is null ? further : $"{peak.Label} | {further}";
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
        var rest = AfterPositions(words, dimensions);
        if (rest.Count > SpectrumTypeColumn && !HasColourAndType(rest))
        {
            throw line.Fail(
                "a colour and a spectrum type must follow the positions. "
                    + Text.Invariant($"Does the list really have {dimensions} dimensions?")
            );
        }

        var volume = PeakRows.Height(line, height: null, rest.ElementAtOrDefault(VolumeColumn));
        var label = Label(line, [.. rest.Skip(FirstAssignmentColumn)]);
        return new PeakRow(id, position, volume, label, line.Number);
    }

    private static List<string> AfterPositions(string[] words, int dimensions)
    {
        var rest = words.Skip(1 + dimensions).ToList();
        if (rest.ElementAtOrDefault(SpectrumTypeColumn) is { Length: > 1 } joined && TypeAndVolume.IsMatch(joined))
        {
            rest[SpectrumTypeColumn] = joined.Substring(0, 1);
            rest.Insert(VolumeColumn, joined.Substring(1));
        }

        return rest;
    }

    private static bool HasColourAndType(List<string> afterPositions) =>
        TextLine.IsInteger(afterPositions[ColourColumn]) && !TextLine.IsNumber(afterPositions[SpectrumTypeColumn]);
}

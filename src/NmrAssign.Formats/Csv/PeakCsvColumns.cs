using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;

namespace NmrAssign.Formats.Csv;

/// <summary>The places of a delimited peak table's columns; -1 for one that it lacks.</summary>
internal sealed class PeakCsvColumns
{
    private const string Position = "a position";
    private const string InOtherUnit = "a position in Hz or points";

    private static readonly Regex AxisLabelHeading = new("^ASSIGN(?:MENT)?[FW]?(?<number>[1-6])$");

    public PeakCsvColumns(DelimitedTable table)
    {
        var headings = table.Headings.ToList();
        var axes = CheckedAxes(table);
        Positions = [.. axes.Select(axis => axis.Place)];
        AxisNames = AxisHeading.Nuclei(axes.Select(axis => axis.Heading));
        AxisLabels = Collections.Make(axes.Count, axis => headings.FindIndex(name => LabelledAxis(name) == axis + 1));
        Id = PeakHeadings.FindId(headings);
        Label = PeakHeadings.FindLabel(headings);
        Spectrum = headings.FindIndex(heading => heading.Is("Spectrum"));
        Heights = new HeightColumns(headings);

        // A first column without a heading is the row number of pandas and R.
        Unheaded = [.. Enumerable.Range(0, headings.Count).Where(place => place > 0 && headings[place].Length == 0)];

        var unread = headings.Where((_, place) => !Positions.Contains(place) && !AxisLabels.Contains(place));
        PeakHeadings.WarnOfUnknown(table.Header, unread, Heights);
    }

    /// <summary>In the order of the axes' numbers or, if they are named, in the file's.</summary>
    public int[] Positions { get; }

    public List<string>? AxisNames { get; }

    public int[] AxisLabels { get; }

    public int[] Unheaded { get; }

    public int Id { get; }

    public int Label { get; }

    public int Spectrum { get; }

    public HeightColumns Heights { get; }

    /// <summary>Null where no line names two columns of positions.</summary>
    public static DelimitedTable? FindTable(TextFile file) => DelimitedTable.Find(file, KindOf, HasPositions);

    private static string? KindOf(string heading) =>
        AxisHeading.Of(heading) switch
        {
            null => null,
            { IsInPpm: true } => Position,
            _ => InOtherUnit,
        };

    private static bool HasPositions(ColumnHeader columns) =>
        Count(columns, Position) >= 2 || Count(columns, InOtherUnit) >= 2;

    private static int Count(ColumnHeader columns, string kind) => columns.Names.Count(name => name == kind);

    private static int? LabelledAxis(string heading) =>
        TextLine.ParseInteger(AxisLabelHeading.Match(PeakHeadings.Plain(heading)).Groups["number"].Value);

    private static List<Axis> CheckedAxes(DelimitedTable table)
    {
        var all = Enumerable
            .Range(0, table.Headings.Count)
            .Where(place => table.Columns.Names[place] == Position)
            .Select(place => new Axis(place, AxisHeading.Of(table.Headings[place])!))
            .ToList();
        var numbered = all.Where(axis => axis.Heading.Number is not null).OrderBy(axis => axis.Heading.Number).ToList();
        var axes = numbered.Count > 0 ? numbered : all;
        if (axes.Count < Count(table.Columns, InOtherUnit))
        {
            throw PeakRows.NotInPpm(table.Header, "Hz or points");
        }

        CheckAxesDiffer(table, axes);
        var hasGap = numbered.Where((axis, index) => axis.Heading.Number != index + 1).Any();
        if (hasGap || axes.Count < 2)
        {
            throw table.Header.Fail("the axes must be all named, or numbered from 1 without a gap.");
        }

        return axes;
    }

    /// <summary>A NOESY has two axes headed 1H. Any other repeat is a sign of lists side by side.</summary>
    private static void CheckAxesDiffer(DelimitedTable table, List<Axis> axes)
    {
        foreach (var same in axes.GroupBy(axis => axis.Name))
        {
            var allowed = same.Key is "H" or "1H" ? 2 : 1;
            if (same.Count() > allowed)
            {
                var headings = string.Join(" and ", same.Select(axis => table.Headings[axis.Place]));
                throw table.Header.Fail($"the columns {headings} both mean axis {same.Key}.");
            }
        }
    }

    private sealed record Axis(int Place, AxisHeading Heading)
    {
        public string? Name => Heading.Number is { } number ? Text.Invariant($"{number}") : Heading.Nucleus;
    }
}

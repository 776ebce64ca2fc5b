using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrView;

/// <summary>Reads NMRView's .xpk lists, whose rows are Tcl lists, and NMRFx's tab-separated .xpk2.</summary>
internal sealed class XpkReader
{
    // An axis named HN has the columns HN.L and HN.P.
    private const string LabelSuffix = ".L";
    private const string PositionSuffix = ".P";

    /// <summary>The axes' labels, the dataset and the sweep widths come between.</summary>
    private const int FrequenciesBelowLabel = 4;

    private readonly TextFile file;
    private readonly TextLine headerLine;
    private readonly List<TextLine> preamble;
    private readonly bool isXpk2;
    private readonly ColumnHeader header;
    private readonly List<string> axes;
    private readonly int[] positionColumns;
    private readonly int[] labelColumns;
    private readonly double[] ppmPerUnit;
    private readonly HeightColumns heights;

    private XpkReader(TextFile file)
    {
        this.file = file;
        headerLine = FindHeader(file)!;
        preamble = [.. file.Head.TakeWhile(line => line.Number < headerLine.Number)];

        // An .xpk header has no name for the peak number.
        var namesId = headerLine.Words().FirstOrDefault().Is("id");
        isXpk2 = namesId && headerLine.Content.Contains('\t');
        header = new ColumnHeader(namesId ? Cells(headerLine) : ["id", .. Cells(headerLine)]);

        axes = header
            .Names.Where(name => name.EndsWith(PositionSuffix, StringComparison.Ordinal))
            .Select(name => name.Substring(0, name.Length - PositionSuffix.Length))
            .ToList();
        positionColumns = AxisColumns(PositionSuffix);
        labelColumns = AxisColumns(LabelSuffix);
        ppmPerUnit = [.. axes.Select(PpmPerUnit)];
        heights = new HeightColumns(header.Names.Select(name => IsOfAxis(name) ? "" : name));
    }

    public static bool Recognises(TextFile file) => FindHeader(file) is not null;

    public static PeakTable Read(TextFile file) => new XpkReader(file).ReadTable();

    /// <summary>One that is commented out counts only above rows in NMRView's braces.</summary>
    private static TextLine? FindHeader(TextFile file)
    {
        var headers = file.Head.Where(IsHeader).ToList();
        if (headers.Count == 0 || headers.Exists(line => !line.IsComment))
        {
            return headers.Find(line => !line.IsComment);
        }

        var hasBraces = file.Head.Any(line => !line.IsComment && line.Content.Contains('{'));
        return hasBraces ? headers[0] with { Content = headers[0].Content.Replace('#', ' ') } : null;
    }

    private static bool IsHeader(TextLine line) =>
        line.Content.Contains(PositionSuffix) && Regex.IsMatch(line.Content, @"\.L\s+\S+\.P(\s|$)");

    private bool IsOfAxis(string column) => axes.Exists(axis => column.Begins(axis + "."));

    private PeakTable ReadTable()
    {
        PeakHeadings.WarnOfUnknown(headerLine, header.Names.Where(name => !IsOfAxis(name)), heights);
        var rows = new List<PeakRow>();
        var deletedLines = new List<int>();
        foreach (var line in file.Lines.Where(HoldsPeak))
        {
            if (ReadPeak(line) is { } peak)
            {
                rows.Add(peak);
            }
            else
            {
                deletedLines.Add(line.Number);
            }
        }

        file.WarnLeftOut(deletedLines, "are deleted peaks");
        List<string> titles = DatasetLine() is { } dataset ? [dataset.Content] : [];
        return new PeakTable(file.Name, file.Path, rows, titles, AxisNames());
    }

    /// <summary>An .xpk2 preamble states the nuclei. That of an .xpk ends with the frequencies.</summary>
    private List<string> AxisNames()
    {
        var frequencyLine = isXpk2 ? null : PreambleLine("label", FrequenciesBelowLabel);
        var frequencies = frequencyLine is null ? [] : TclList.Split(frequencyLine);
        var nuclei =
            frequencies.Length == axes.Count
                ? XpkNuclei.FromFrequencies(frequencies)
                : axes.ConvertAll(axis => AxisSetting(axis, "code"));
        return [.. axes.Zip(nuclei, XpkNuclei.AxisName)];
    }

    /// <summary>Joined lists repeat their preamble and header.</summary>
    private bool HoldsPeak(TextLine line) =>
        line.Number > headerLine.Number
        && !line.IsComment
        && line.Content != headerLine.Content
        && preamble.All(above => above.Content != line.Content);

    /// <summary>Null for a deleted peak, which has a negative status or lies at the origin.</summary>
    private PeakRow? ReadPeak(TextLine line)
    {
        var cells = Cells(line);
        var columns = header.Names.Count;
        if (cells.Length < columns - 1)
        {
            throw line.Fail(
                Text.Invariant($"the row has {cells.Length} values, but the header names {columns} columns.")
            );
        }

        if (cells.Skip(columns).Any(cell => TextLine.ParseNumber(cell) is not (null or 0)))
        {
            line.WarnOnce("this row has more values than the header names columns, and the last are passed over.");
        }

        var position = PeakRows.Position(line, axes.Count, axis => cells.ElementAtOrDefault(positionColumns[axis]));
        var status = TextLine.ParseNumber(Cell(cells, "stat", "status"));
        if (status < 0 || position.All(value => value == 0))
        {
            return null;
        }

        var id = PeakRows.Id(line, cells[0]);
        var height = heights.Read(line, cells.ElementAtOrDefault);
        var label = PeakRows.Label([.. labelColumns.Select(cells.ElementAtOrDefault)]);
        return new PeakRow(id, PeakRows.InPpm(position, ppmPerUnit), height, label, line.Number);
    }

    private string[] Cells(TextLine line) =>
        isXpk2 ? [.. line.Content.Split('\t').Select(cell => cell.Trim())] : TclList.Split(line);

    /// <summary>Null for an empty cell.</summary>
    private string? Cell(string[] cells, string xpkName, string xpk2Name)
    {
        var cell = header.Cell(cells, xpkName) ?? header.Cell(cells, xpk2Name);
        return string.IsNullOrEmpty(cell) ? null : cell;
    }

    /// <summary>Looked up with their case, which tells axes apart, as in H and h.</summary>
    private int[] AxisColumns(string suffix)
    {
        var names = header.Names.ToList();
        return [.. axes.Select(axis => names.IndexOf(axis + suffix))];
    }

    private double PpmPerUnit(string axis) =>
        AxisLine(axis) is { } line ? PeakRows.PpmPerUnit(line, AxisSetting(axis, "units"), AxisSetting(axis, "sf")) : 1;

    /// <summary>An .xpk2 preamble has a row for each axis, which gives its nucleus, unit and frequency.</summary>
    private IEnumerable<TextLine> AxisTable() => preamble.SkipWhile(line => !line.Begins("label\t"));

    private TextLine? AxisLine(string axis) =>
        AxisTable().Skip(1).FirstOrDefault(line => line.Content.Split('\t')[0] == axis);

    private string? AxisSetting(string axis, string name)
    {
        if (AxisLine(axis) is not { } line)
        {
            return null;
        }

        var columns = new ColumnHeader(AxisTable().First().Content.Split('\t'));
        return columns.Cell(line.Content.Split('\t'), name);
    }

    /// <summary>The line that names the spectrum. In an .xpk list the axes' labels come before it.</summary>
    private TextLine? DatasetLine() => isXpk2 ? PreambleLine("peaklist", below: 1) : PreambleLine("label", below: 2);

    private TextLine? PreambleLine(string keyword, int below) =>
        preamble.SkipWhile(line => !line.Begins(keyword)).ElementAtOrDefault(below);
}

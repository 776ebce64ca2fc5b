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

    private readonly TextFile file;
    private readonly TextLine headerLine;
    private readonly List<TextLine> preamble;
    private readonly bool isXpk2;
    private readonly ColumnHeader header;
    private readonly List<string> axes;
    private readonly int[] positionColumns;
    private readonly int[] labelColumns;
    private readonly double[] ppmPerUnit;

    private XpkReader(TextFile file)
    {
        this.file = file;
        headerLine = file.Head.First(IsHeader);
        preamble = [.. file.Head.TakeWhile(line => line.Number < headerLine.Number)];

        // An .xpk header has no name for the peak number.
        var namesId = headerLine.Words()[0].Is("id");
        isXpk2 = namesId && headerLine.Content.Contains('\t');
        header = new ColumnHeader(namesId ? Cells(headerLine) : ["id", .. Cells(headerLine)]);

        axes = header
            .Names.Where(name => name.EndsWith(PositionSuffix, StringComparison.Ordinal))
            .Select(name => name.Substring(0, name.Length - PositionSuffix.Length))
            .ToList();
        positionColumns = AxisColumns(PositionSuffix);
        labelColumns = AxisColumns(LabelSuffix);
        ppmPerUnit = [.. axes.Select(PpmPerUnit)];
    }

    public static bool Recognises(TextFile file) => file.Head.Any(IsHeader);

    public static PeakTable Read(TextFile file) => new XpkReader(file).ReadTable();

    private static bool IsHeader(TextLine line) =>
        line.Content.Contains(PositionSuffix) && Regex.IsMatch(line.Content, @"\.L\s+\S+\.P(\s|$)");

    private PeakTable ReadTable()
    {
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
        return new PeakTable(file.Name, file.Path, rows, titles, axes);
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

        var position = PeakRows.Position(line, axes.Count, axis => cells.ElementAtOrDefault(positionColumns[axis]));
        var status = TextLine.ParseNumber(Cell(cells, "stat", "status"));
        if (status < 0 || position.All(value => value == 0))
        {
            return null;
        }

        var id = PeakRows.Id(line, cells[0]);
        var height = PeakRows.Height(line, Cell(cells, "int", "intensity"), Cell(cells, "vol", "volume"));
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

    /// <summary>An .xpk2 preamble has a table with a row for each axis, which gives its unit and frequency.</summary>
    private double PpmPerUnit(string axis)
    {
        var axisTable = preamble.SkipWhile(line => !line.Begins("label\t")).ToList();
        var axisLine = axisTable.Skip(1).FirstOrDefault(line => line.Content.Split('\t')[0] == axis);
        if (axisLine is null)
        {
            return 1;
        }

        var columns = new ColumnHeader(axisTable[0].Content.Split('\t'));
        var cells = axisLine.Content.Split('\t');
        return PeakRows.PpmPerUnit(axisLine, columns.Cell(cells, "units"), columns.Cell(cells, "sf"));
    }

    /// <summary>The line that names the spectrum. In an .xpk list the axes' labels come before it.</summary>
    private TextLine? DatasetLine() => isXpk2 ? PreambleLine("peaklist", below: 1) : PreambleLine("label", below: 2);

    private TextLine? PreambleLine(string keyword, int below) =>
        preamble.SkipWhile(line => !line.Begins(keyword)).ElementAtOrDefault(below);
}

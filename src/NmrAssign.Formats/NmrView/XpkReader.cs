using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.NmrView;

/// <summary>Reads NMRView's .xpk lists, whose rows are Tcl lists, and NMRFx's tab-separated .xpk2.</summary>
internal static class XpkReader
{
    public static bool Recognises(TextFile file) => file.Head.Any(IsHeader);

    public static PeakTable Read(TextFile file)
    {
        var headerLine = file.Head.First(IsHeader);
        var preamble = file.Head.TakeWhile(line => line.Number < headerLine.Number).ToList();
        var tabbed = headerLine.Words()[0].Is("id") && headerLine.Content.Contains('\t');
        string[] Cells(TextLine line) =>
            tabbed ? [.. line.Content.Split('\t').Select(cell => cell.Trim())] : TclWords(line);

        // An .xpk header has no name for the peak number.
        var header = new ColumnHeader(
            headerLine.Words()[0].Is("id") ? Cells(headerLine) : ["id", .. Cells(headerLine)]
        );
        var axes = header
            .Names.Where(name => name.EndsWith(".P", StringComparison.Ordinal))
            .Select(name => name.Substring(0, name.Length - 2))
            .ToList();
        var (positions, labels) = (Places(header, axes, ".P"), Places(header, axes, ".L"));
        var scales = Collections.Make(axes.Count, axis => Scale(preamble, axes[axis]));
        var (rows, deleted) = (new List<PeakRow>(), new List<int>());
        foreach (
            var line in file.Lines.Where(line =>
                line.Number > headerLine.Number && !line.IsComment && !Repeats(line, preamble, headerLine)
            )
        )
        {
            var cells = Cells(line);
            string? Cell(string name, string other) =>
                (header.Cell(cells, name) ?? header.Cell(cells, other)) is { Length: > 0 } cell ? cell : null;
            if (cells.Length < header.Names.Count - 1)
            {
                throw line.Fail(
                    Text.Invariant(
                        $"the row has {cells.Length} values, but the header names {header.Names.Count} columns."
                    )
                );
            }

            var position = PeakRows.Position(line, axes.Count, axis => cells.ElementAtOrDefault(positions[axis]));
            if (TextLine.ParseNumber(Cell("stat", "status") ?? "") < 0 || position.All(value => value == 0))
            {
                deleted.Add(line.Number);
                continue;
            }

            rows.Add(
                new PeakRow(
                    line.IntegerFrom(cells[0], "a peak number"),
                    PeakRows.Scaled(position, scales),
                    PeakRows.Height(line, Cell("int", "intensity"), Cell("vol", "volume")),
                    PeakRows.Label([.. labels.Select(cells.ElementAtOrDefault)]),
                    line.Number
                )
            );
        }

        file.WarnLeftOut(deleted, "are deleted peaks");
        var dataset = preamble
            .SkipWhile(line => !line.Begins(tabbed ? "peaklist" : "label"))
            .Skip(tabbed ? 1 : 2)
            .Take(1);
        return new PeakTable(file.Name, file.Path, rows, [.. dataset.Select(line => line.Content)], axes);
    }

    private static bool IsHeader(TextLine line) =>
        line.Content.Contains(".P") && Regex.IsMatch(line.Content, @"\.L\s+\S+\.P(\s|$)");

    private static bool Repeats(TextLine line, List<TextLine> preamble, TextLine header) =>
        line.Content == header.Content || preamble.Any(other => other.Content == line.Content);

    /// <summary>Case tells axes apart, as in H and h.</summary>
    private static int[] Places(ColumnHeader header, List<string> axes, string suffix) =>
        [.. axes.Select(axis => header.Names.ToList().IndexOf(axis + suffix))];

    private static double Scale(List<TextLine> preamble, string axis)
    {
        var table = preamble.SkipWhile(line => !line.Begins("label\t")).ToList();
        var header = new ColumnHeader(table.FirstOrDefault()?.Content.Split('\t') ?? []);
        return table.Skip(1).FirstOrDefault(line => line.Content.Split('\t')[0] == axis) is { } row
            ? PeakRows.Scale(
                row,
                header.Cell(row.Content.Split('\t'), "units"),
                header.Cell(row.Content.Split('\t'), "sf")
            )
            : 1;
    }

    private static string[] TclWords(TextLine line)
    {
        var (words, text) = (new List<string>(), line.Content);
        for (var at = 0; at < text.Length; at++)
        {
            var (start, depth) = (at, 0);
            for (; at < text.Length && (depth > 0 || !char.IsWhiteSpace(text[at])); at++)
            {
                depth +=
                    text[at] == '{' ? 1
                    : text[at] == '}' ? -1
                    : 0;
            }

            if (depth != 0)
            {
                throw line.Fail("the braces of this row do not pair up.");
            }

            if (at > start)
            {
                words.Add(
                    text[start] == '{'
                        ? text.Substring(start + 1, at - start - 2).Trim()
                        : text.Substring(start, at - start)
                );
            }
        }

        return [.. words];
    }
}

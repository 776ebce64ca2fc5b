using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Csv;

/// <summary>Puts tabs between the cells of a table of shifts that was laid out with spaces.</summary>
internal static class AlignedShiftTable
{
    /// <summary>A unit stays with its heading.</summary>
    private static readonly Regex Heading = new(@"\S+(?: [(\[]ppm[)\]])?");

    /// <summary>"21 Pro" or "Pro 21" at the start of a row.</summary>
    private static readonly Regex CellOrResidue = new(
        @"(?<=^\s{0,20})(?:-?[0-9]+\s+[A-Za-z]{1,3}|[A-Za-z]{1,3}\s+-?[0-9]+)(?=\s|$)|\S+"
    );

    private static readonly Regex Cell = new(@"\S+");

    /// <summary>Null where no line is a header of such a table.</summary>
    public static TextFile? WithTabs(TextFile file)
    {
        foreach (var line in file.Head)
        {
            var headings = Spans(Heading, line.Content);
            var rows = file.Lines.Where(row => row.Number > line.Number && !row.IsComment);
            if (LacksResidueHeading(headings) && rows.Take(2).Any(StartsWithResidue))
            {
                headings.Insert(0, new Span(ShiftColumns.Residue, Start: 0));
            }

            // A sentence may have the words of a header among many others.
            var columns = ColumnsOf(headings);
            var unknown = columns.Names.Count(name => name == DelimitedTable.UnknownColumn);
            if (ShiftColumns.Suffice(columns) && 2 * unknown <= headings.Count)
            {
                return Rewritten(line, headings, [.. rows]);
            }
        }

        return null;
    }

    private static TextFile Rewritten(TextLine header, List<Span> headings, List<TextLine> rows)
    {
        // The # of a header that is written as a comment heads no column.
        var startsWithCount = rows.Exists(row => Spans(Cell, row.Content).Count >= headings.Count);
        if (headings[0].Text == "#" && !startsWithCount)
        {
            headings.RemoveAt(0);
        }

        var secondIsAtom = ShiftColumns.Of(headings[1].Text) is { } second && ShiftColumns.IsAtomColumn(second);
        var cell = secondIsAtom ? CellOrResidue : Cell;
        List<TextLine> lines = [header with { Content = Joined(headings) }];
        foreach (var row in rows.Where(row => !ShiftCells.AreDecoration(row.Words())))
        {
            lines.Add(row with { Content = Placed(row, Spans(cell, row.Content), headings) });
        }

        return header.File.Part(lines);
    }

    /// <summary>In a row with blanks, each cell belongs to the heading above it.</summary>
    private static string Placed(TextLine row, List<Span> cells, List<Span> headings)
    {
        if (cells.Count >= headings.Count)
        {
            return Joined(cells);
        }

        var placed = new string?[headings.Count];
        placed[0] = cells[0].Text;
        foreach (var cell in cells.Skip(1))
        {
            var above = headings.FindAll(cell.Overlaps);
            if (above.Count != 1 || row.Content.Contains('\t') || placed[headings.IndexOf(above[0])] is not null)
            {
                throw row.Fail(
                    $"the row has blanks, and {TextLine.Quote(cell.Text)} stands under no one heading. "
                        + "Write - for a missing value."
                );
            }

            placed[headings.IndexOf(above[0])] = cell.Text;
        }

        return string.Join("\t", placed.Select(text => text ?? ""));
    }

    private static bool LacksResidueHeading(List<Span> headings) =>
        ColumnsOf(headings).Names.All(ShiftColumns.IsAtomColumn);

    private static bool StartsWithResidue(TextLine row) =>
        ResidueLabel.NamesAminoAcid(Spans(CellOrResidue, row.Content)[0].Text);

    private static ColumnHeader ColumnsOf(List<Span> headings) =>
        new(headings.Select(heading => ShiftColumns.Of(heading.Text) ?? DelimitedTable.UnknownColumn));

    private static string Joined(List<Span> cells) => string.Join("\t", cells.Select(cell => cell.Text));

    private static List<Span> Spans(Regex cell, string text) =>
        [.. cell.Matches(text).Cast<Match>().Select(match => new Span(OneSpaced(match.Value), match.Index))];

    private static string OneSpaced(string text) =>
        string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private sealed record Span(string Text, int Start)
    {
        private int End => Start + Text.Length;

        public bool Overlaps(Span other) => Start < other.End && other.Start < End;
    }
}

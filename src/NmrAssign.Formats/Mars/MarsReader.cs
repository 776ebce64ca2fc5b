using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Mars;

/// <summary>Reads MARS-style spin-system tables: a header of atoms, then a name and one value or "-" per atom on each row.</summary>
internal static class MarsReader
{
    /// <summary>Atoms of a neighbour tell a table of spin systems from one of peaks.</summary>
    public static bool Recognises(TextFile file) =>
        file.Head.Any(line =>
            line.Words().Select(RelativeAtom.Parse).OfType<RelativeAtom>().ToList() is { Count: > 2 } atoms
            && atoms.Count >= line.Words().Length - 1
            && atoms.Any(atom => atom.Offset != 0)
            && atoms.Any(atom => atom.Offset == 0)
        );

    public static List<SpinSystem> Read(TextFile file)
    {
        var rows = new SpinSystemRows(file);
        List<RelativeAtom>? atoms = null;
        foreach (var line in file.Lines)
        {
            if (Header(line) is { } header)
            {
                atoms = header;
            }
            else if (
                !line.IsComment
                && (atoms is not null || line.Words().Count(word => TextLine.ParseNumber(word) is not null) > 2)
            )
            {
                ReadRow(
                    rows,
                    line,
                    atoms
                        ?? throw line.Fail(
                            "a header that names the columns, such as 'N H CA CA-1 CB CB-1', must come before the rows."
                        )
                );
            }
        }

        return atoms is not null
            ? rows.Finish()
            : throw file.Fail("this is not a spin-system table: no header such as 'N H CA CA-1 CB CB-1' was found.");
    }

    private static List<RelativeAtom>? Header(TextLine line)
    {
        var words = (line with { Content = line.Content.TrimStart().TrimStart('#') }).Words();
        var atoms = words.Select(RelativeAtom.Parse).ToList();
        if (atoms.Count(atom => atom is not null) < Math.Max(2, words.Length / 2.0))
        {
            return null;
        }

        // The column of names may have a heading too.
        var columns = Enumerable
            .Range(0, words.Length)
            .Skip(atoms[0] is null ? 1 : 0)
            .Select(column =>
                atoms[column]
                ?? throw line.Fail(
                    $"the column {TextLine.Quote(words[column])} is not an atom such as N, H, CA or CA-1."
                )
            )
            .ToList();
        return columns.GroupBy(atom => atom).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw line.Fail($"two columns are {twice.Key}.")
            : columns;
    }

    private static void ReadRow(SpinSystemRows rows, TextLine line, List<RelativeAtom> atoms)
    {
        var cells = line.Words();
        if (cells.Length <= atoms.Count && line.Content.Split('\t') is var tabbed && tabbed.Length == atoms.Count + 1)
        {
            cells = [.. tabbed.Select(cell => cell.Trim())];
        }

        if (cells.Length != atoms.Count + 1 || cells[0].Length == 0)
        {
            throw line.Fail(
                Text.Invariant(
                    $"a row needs a name and {atoms.Count} values, but this one has {cells.Length} entries. Write - for a missing value."
                )
            );
        }

        rows.Add(line, cells[0], atoms.Select((atom, column) => (atom, (string?)cells[column + 1])));
    }
}

using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Mars;

/// <summary>Reads MARS-style spin-system tables: a header of atoms, then a name and one value or "-" per atom on each row.</summary>
internal static class MarsReader
{
    private static readonly string[] Missing = ["-", "", "--", "NA", "N/A", "NaN", "None"];

    public static List<SpinSystem> Read(TextFile file)
    {
        var systems = new List<SpinSystem>();
        var firstLines = new Dictionary<string, int>(StringComparer.Ordinal);
        List<RelativeAtom>? atoms = null;
        foreach (var line in file.Lines)
        {
            if (Header(line) is { } header)
            {
                atoms = header;
            }
            else if (!line.IsComment && (atoms is not null || line.Words().Count(word => TextLine.ParseNumber(word) is not null) > 2))
            {
                var system = ReadRow(line, atoms
                    ?? throw line.Fail("a header that names the columns, such as 'N H CA CA-1 CB CB-1', must come before the rows."));
                if (firstLines.GetOrAdd(system.Id, _ => line.Number) != line.Number)
                {
                    throw line.Fail(Text.Invariant($"the name {TextLine.Quote(system.Id)} is already used on line {firstLines[system.Id]}."));
                }

                systems.Add(system);
            }
        }

        CheckRanges(file, systems, firstLines);
        return systems.Count > 0 ? systems
            : throw file.Fail(atoms is null ? "this is not a spin-system table: no header such as 'N H CA CA-1 CB CB-1' was found." : "the table has no rows.");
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
        var columns = Enumerable.Range(0, words.Length).Skip(atoms[0] is null ? 1 : 0)
            .Select(column => atoms[column] ?? throw line.Fail($"the column {TextLine.Quote(words[column])} is not an atom such as N, H, CA or CA-1."))
            .ToList();
        return columns.GroupBy(atom => atom).FirstOrDefault(same => same.Count() > 1) is { } twice ? throw line.Fail($"two columns are {twice.Key}.") : columns;
    }

    private static SpinSystem ReadRow(TextLine line, List<RelativeAtom> atoms)
    {
        var cells = line.Words();
        if (cells.Length <= atoms.Count && line.Content.Split('\t') is var tabbed && tabbed.Length == atoms.Count + 1)
        {
            cells = [.. tabbed.Select(cell => cell.Trim())];
        }

        if (cells.Length != atoms.Count + 1 || cells[0].Length == 0)
        {
            throw line.Fail(
                Text.Invariant($"a row needs a name and {atoms.Count} values, but this one has {cells.Length} entries. Write - for a missing value."));
        }

        var shifts = atoms.Select((atom, column) =>
            (atom, Missing.Any(mark => mark.Is(cells[column + 1])) ? double.NaN : line.NumberFrom(cells[column + 1], $"the shift of {atom}")));
        return new SpinSystem(cells[0], [new SpinSystemReading(shifts, 1)]);
    }

    /// <summary>One impossible value is a slip, which the engines can pass over. A column of them is a wrong header.</summary>
    private static void CheckRanges(TextFile file, List<SpinSystem> systems, Dictionary<string, int> lines)
    {
        foreach (var column in systems.SelectMany(system => system.Readings[0].Atoms.Select(item => (system.Id, item.Atom, item.Shift)))
            .GroupBy(item => item.Atom))
        {
            var (low, high) = column.Key.Name switch
            {
                "H" => (2, 20),
                "N" => (60, 200),
                "C" => (150, 200),
                "CA" or "CB" => (5, 100),
                _ => column.Key.Nucleus == 'H' ? (-5, 20) : (1, 300),
            };
            var strays = column.Where(item => item.Shift < low || item.Shift > high).ToList();
            foreach (var (id, atom, shift) in strays)
            {
                var cause = Text.Invariant($"{shift} ppm cannot be the shift of {atom}. Check the header, and write - for a missing value.");
                file.Warn(strays.Count <= column.Count() / 2 ? cause : throw file.Fail(cause, lines[id]), lines[id]);
            }
        }
    }
}

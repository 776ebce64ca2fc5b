using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Mars;

/// <summary>
/// Reads MARS-style spin-system tables: a header of atoms, then a name and one value or "-" per atom on each row.
/// </summary>
internal static class MarsReader
{
    private const string ExampleHeader = "'N H CA CA-1 CB CB-1'";
    private const int FewestAtomsToRecognise = 3;
    private const int MostNumbersInTitle = 2;

    public static bool Recognises(TextFile file) => file.Head.Any(IsSpinSystemHeader);

    public static List<SpinSystem> Read(TextFile file)
    {
        var systems = new SpinSystemRows(file);
        List<RelativeAtom>? atoms = null;
        foreach (var line in file.Lines.Where(line => line.IsComment || !ShiftCells.AreDecoration(line.Words())))
        {
            if (ReadHeader(line) is { } header)
            {
                atoms = header;
            }
            else if (atoms is not null && !line.IsComment)
            {
                AddRow(systems, line, atoms);
            }
            else if (line.Words().Count(TextLine.IsNumber) > MostNumbersInTitle)
            {
                throw line.Fail(
                    $"a header that names the columns, such as {ExampleHeader}, must come before the rows."
                );
            }
        }

        if (atoms is null)
        {
            throw file.Fail($"this is not a spin-system table: no header such as {ExampleHeader} was found.");
        }

        return systems.Finish();
    }

    /// <summary>Atoms of a neighbour tell a table of spin systems from one of peaks.</summary>
    private static bool IsSpinSystemHeader(TextLine line)
    {
        var words = line.Words();
        var atoms = words.Select(RelativeAtom.Parse).OfType<RelativeAtom>().ToList();
        return atoms.Count >= FewestAtomsToRecognise
            && atoms.Count >= words.Length - 1
            && atoms.Any(atom => atom.Offset != 0)
            && atoms.Any(atom => atom.Offset == 0);
    }

    /// <summary>Null unless at least half the words are atoms. A header may be written as a comment.</summary>
    private static List<RelativeAtom>? ReadHeader(TextLine line)
    {
        var uncommented = line with { Content = line.Content.TrimStart().TrimStart('#') };
        var words = uncommented.Words();
        var atomCount = words.Count(IsAtom);
        if (atomCount < 2 || 2 * atomCount < words.Length)
        {
            return null;
        }

        // The column of names may have a heading too.
        var headings = IsAtom(words[0]) ? words : words.Skip(1);
        var atoms = headings.Select(heading => ReadAtom(line, heading)).ToList();
        if (atoms.GroupBy(atom => atom).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw line.Fail($"two columns are {repeated.Key}.");
        }

        return atoms;
    }

    private static bool IsAtom(string word) => SpinSystemRows.AtomOf(word) is not null;

    private static RelativeAtom ReadAtom(TextLine line, string heading) =>
        SpinSystemRows.AtomOf(heading)
        ?? throw line.Fail($"the column {TextLine.Quote(heading)} is not an atom such as N, H, CA or CA-1.");

    private static void AddRow(SpinSystemRows systems, TextLine line, List<RelativeAtom> atoms)
    {
        var cells = Cells(line, expected: 1 + atoms.Count);
        if (cells.Length != 1 + atoms.Count || cells[0].Length == 0)
        {
            throw line.Fail(
                Text.Invariant(
                    $"a row needs a name and {atoms.Count} values, but this one has {cells.Length} entries. "
                ) + "Write - for a missing value."
            );
        }

        var name = cells[0];
        systems.Add(line, name, atoms.Select((atom, column) => (atom, (string?)cells[1 + column])));
    }

    /// <summary>Between tabs, a missing value may be left blank.</summary>
    private static string[] Cells(TextLine line, int expected)
    {
        var words = line.Words();
        if (words.Length >= expected)
        {
            return words;
        }

        var betweenTabs = line.Content.Split('\t');
        return betweenTabs.Length == expected ? Array.ConvertAll(betweenTabs, cell => cell.Trim()) : words;
    }
}

using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>
/// Reads the wide tables of SHIFTX and SHIFTX2: a row per residue, with 0 or **** for an atom that it lacks.
/// </summary>
internal static class ShiftxReader
{
    private const int NumberColumn = 0;
    private const int TypeColumn = 1;
    private const int FirstAtomColumn = 2;

    /// <summary>Before the residue number, it marks a doubtful prediction.</summary>
    private const char DoubtMark = '*';

    public static bool Recognises(TextFile file) => file.Head.Any(line => IsHeader(line.Words()));

    public static List<ShiftRow> Read(TextFile file)
    {
        var rows = new List<ShiftRow>();
        string[]? header = null;
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            var words = line.Words();
            if (IsHeader(words))
            {
                header = words;
            }
            else if (header is not null && line.Content.Any(char.IsDigit))
            {
                rows.AddRange(ReadResidue(line, words, header));
            }
        }

        // The side-chain table repeats H and HA with fewer digits.
        var byAtom = rows.GroupBy(row => (TextLine.ParseInteger(row.Code), row.Atom));
        return [.. byAtom.Select(same => same.First())];
    }

    private static IEnumerable<ShiftRow> ReadResidue(TextLine line, string[] words, string[] header)
    {
        // The row keeps the residue as text, but in this format it has to be a number.
        var code = words[NumberColumn].TrimStart(DoubtMark);
        line.IntegerFrom(code, "a residue number");
        if (words.Length != header.Length)
        {
            throw line.Fail(Text.Invariant($"the row has {words.Length} values, but the header has {header.Length}."));
        }

        for (var column = FirstAtomColumn; column < words.Length; column++)
        {
            var shift = ShiftCells.MeansMissing(words[column]) ? 0 : line.NumberFrom(words[column], "a shift");
            if (shift != 0)
            {
                yield return new ShiftRow(line, code, words[TypeColumn], header[column], shift);
            }
        }
    }

    private static bool IsHeader(string[] words) =>
        words.Length >= FirstAtomColumn + 2
        && words[NumberColumn].Is("NUM")
        && words[TypeColumn].Is("RES")
        && words.Skip(FirstAtomColumn).All(atom => atom[0] is 'H' or 'C' or 'N');
}

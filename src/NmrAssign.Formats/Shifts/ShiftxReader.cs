using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>Reads the wide tables of SHIFTX and SHIFTX2: a row per residue, with 0 or **** for an atom that it lacks.</summary>
internal static class ShiftxReader
{
    public static bool Recognises(TextFile file) => file.Head.Any(line => IsHeader(line.Words()));

    public static List<ShiftRow> Read(TextFile file)
    {
        var (rows, seen) = (new List<ShiftRow>(), new HashSet<(int, string)>());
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
                // A star before the number marks a doubtful prediction.
                var residue = line.IntegerFrom(words[0].TrimStart('*'), "a residue number");
                if (words.Length != header.Length)
                {
                    throw line.Fail(
                        Text.Invariant($"the row has {words.Length} values, but the header has {header.Length}.")
                    );
                }

                // The side-chain table repeats H and HA with fewer digits.
                rows.AddRange(
                    Enumerable
                        .Range(2, words.Length - 2)
                        .Where(column => !CsvText.MeansMissing(words[column]))
                        .Select(column => new ShiftRow(
                            line,
                            words[0].TrimStart('*'),
                            words[1],
                            header[column],
                            line.NumberFrom(words[column], "a shift")
                        ))
                        .Where(row => row.Shift != 0 && seen.Add((residue, row.Atom)))
                );
            }
        }

        return rows;
    }

    private static bool IsHeader(string[] words) =>
        words.Length > 3
        && words[0].Is("NUM")
        && words[1].Is("RES")
        && words.Skip(2).All(word => word[0] is 'H' or 'C' or 'N');
}

namespace NmrAssign.Proteins;

/// <summary>Aligns another protein to the sequence, whatever its numbering. Overhanging ends cost nothing.</summary>
internal static class SequenceAlignment
{
    private const int Match = 5;
    private const int Similar = 1;
    private const int Mismatch = -2;
    private const int GapOpening = -8;
    private const int GapExtension = -1;
    private const int Impossible = int.MinValue / 2;

    private static readonly string[] Families = ["ILMV", "FWY", "KR", "DE", "ST", "NQ", "DN", "EQ"];

    /// <summary>For each letter of <paramref name="target"/>, the index of its counterpart in <paramref name="other"/>, or -1.</summary>
    /// <remarks>An unknown residue in either matches anything, at no gain.</remarks>
    public static int[] Align(string target, string other)
    {
        // Gotoh's three tables: ending in a pair, in a target letter alone, or in another letter alone.
        var score = new int[3, target.Length + 1, other.Length + 1];
        int Best(int i, int j) => Math.Max(score[0, i, j], Math.Max(score[1, i, j], score[2, i, j]));
        var (row, column) = (target.Length, 0);
        for (var i = 0; i <= target.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
            {
                var edge = i == 0 || j == 0;
                score[0, i, j] = edge ? 0 : Best(i - 1, j - 1) + Likeness(target[i - 1], other[j - 1]);
                score[1, i, j] = edge
                    ? Impossible
                    : Math.Max(score[0, i - 1, j] + GapOpening, score[1, i - 1, j] + GapExtension);
                score[2, i, j] = edge
                    ? Impossible
                    : Math.Max(score[0, i, j - 1] + GapOpening, score[2, i, j - 1] + GapExtension);
                (row, column) =
                    (i == target.Length || j == other.Length) && score[0, i, j] > score[0, row, column]
                        ? (i, j)
                        : (row, column);
            }
        }

        var counterparts = Collections.Make(target.Length, _ => -1);
        for (var table = 0; row > 0 && column > 0; )
        {
            var (i, j) = (table == 2 ? row : row - 1, table == 1 ? column : column - 1);
            if (table == 0)
            {
                counterparts[i] = j;
            }

            table =
                table == 0 ? Enumerable.Range(0, 3).First(k => score[k, i, j] == Best(i, j))
                : score[table, row, column] == score[0, i, j] + GapOpening ? 0
                : table;
            (row, column) = (i, j);
        }

        return counterparts;
    }

    public static int Identities(string target, string other, int[] counterparts) =>
        counterparts.Where((index, position) => index >= 0 && other[index] == target[position]).Count();

    /// <summary>Whether more residues are identical than aligning unrelated proteins gives.</summary>
    public static bool IsHomologous(string target, string other, int[] counterparts)
    {
        var (same, aligned) = (
            Identities(target, other, counterparts),
            counterparts.Count(index => index >= 0 && other[index] != AminoAcids.Unknown)
        );
        return aligned > 0
            && same
                >= Math.Min((0.22 * aligned) + 6, 0.9 * Math.Min(target.Length, other.Count(AminoAcids.IsStandard)));
    }

    private static int Likeness(char first, char second) =>
        first == AminoAcids.Unknown || second == AminoAcids.Unknown ? 0
        : first == second ? Match
        : Families.Any(family => family.Contains(first) && family.Contains(second)) ? Similar
        : Mismatch;
}

namespace NmrAssign.Formats.Files;

internal static class Spelling
{
    private const int LongestCompared = 40;

    /// <summary>The choice that takes the fewest edits to reach, apart from case.</summary>
    public static string Nearest(string word, IEnumerable<string> choices) =>
        choices.Best(choice =>
            -Edits(string.Concat(word.Take(LongestCompared)).ToUpperInvariant(), choice.ToUpperInvariant())
        )!;

    private static int Edits(string from, string to)
    {
        var above = Collections.Make(to.Length + 1, length => length);
        foreach (var letter in from)
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var k = 1; k < row.Length; k++)
            {
                row[k] = Math.Min(above[k - 1] + (letter == to[k - 1] ? 0 : 1), Math.Min(above[k], row[k - 1]) + 1);
            }

            above = row;
        }

        return above[to.Length];
    }
}

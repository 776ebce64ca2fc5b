namespace NmrAssign.Formats.Files;

/// <summary>Guesses what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 40;

    /// <summary>The choice that takes the fewest edits to reach, apart from case.</summary>
    public static string Nearest(string word, IEnumerable<string> choices)
    {
        var compared = Shortened(word).ToUpperInvariant();
        return choices.Best(choice => -EditDistance(compared, choice.ToUpperInvariant()))!;
    }

    private static string Shortened(string word) => word.Substring(0, Math.Min(word.Length, LongestCompared));

    /// <summary>The Levenshtein distance, by the Wagner-Fischer algorithm with two rows.</summary>
    private static int EditDistance(string from, string to)
    {
        var above = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var k = 1; k < row.Length; k++)
            {
                var substitution = above[k - 1] + (letter == to[k - 1] ? 0 : 1);
                var deletion = above[k] + 1;
                var insertion = row[k - 1] + 1;
                row[k] = Math.Min(substitution, Math.Min(deletion, insertion));
            }

            above = row;
        }

        return above[to.Length];
    }
}

using NmrAssign.Proteins;

namespace NmrAssign.Checks;

/// <summary>Finds stretches that a sequence holds more than once.</summary>
internal static class RepeatCheck
{
    public const string Heading = "Repeats";

    /// <summary>A repeat of this length hardly ever arises by chance, and links seldom reach across it.</summary>
    private const int ShortestRepeat = 8;

    private const char Histidine = 'H';

    public static IEnumerable<Note> Run(ProteinSequence sequence)
    {
        const string Advice = "Residue types cannot tell the copies apart; only links to residues outside them can.";
        return Note.IfAny(Heading, Repeats(sequence), Advice);
    }

    private static IEnumerable<string> Repeats(ProteinSequence sequence)
    {
        var letters = sequence.Letters;
        var firstPlaces = new Dictionary<string, int>();
        var reportedUpTo = 0;
        for (var start = 0; start + ShortestRepeat <= letters.Length; start++)
        {
            var word = letters.Substring(start, ShortestRepeat);
            var original = firstPlaces.GetOrAdd(word, _ => start);
            if (original == start || start < reportedUpTo || IsTagOrUnknown(word))
            {
                continue;
            }

            var length = CommonLength(letters, original, start);
            reportedUpTo = start + length;
            yield return Describe(sequence, original, start, length);
        }
    }

    private static bool IsTagOrUnknown(string word) =>
        word.Count(letter => letter == Histidine) >= word.Length / 2 || word.Contains(AminoAcids.Unknown);

    private static int CommonLength(string letters, int original, int copy) =>
        letters.Skip(copy).TakeWhile((letter, k) => letter == letters[original + k]).Count();

    private static string Describe(ProteinSequence sequence, int original, int copy, int length)
    {
        var last = copy + length - 1;
        var period = copy - original;
        if (period < length)
        {
            var stretch = Note.Stretch(sequence, original, last);
            return Text.Invariant($"Residues {stretch} repeat with a period of {period}.");
        }

        var originals = Note.Stretch(sequence, original, original + length - 1);
        return $"Residues {Note.Stretch(sequence, copy, last)} repeat residues {originals}.";
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sequences;

/// <summary>A line of a plain sequence file, cut into names, numbers and other words.</summary>
internal sealed record SequenceLine(TextLine Line, IReadOnlyList<string> Words)
{
    /// <summary>A hyphen before a digit is a sign, and one at the end of a name is a charge.</summary>
    private static readonly Regex Separator = new(@"[\s,;:|()\[\]""'\u2013]|-(?=[A-Za-z])|\.(?![0-9])");

    /// <summary>Met21, or a chain or a one-letter code with its number, as in A21. NH2 is one name.</summary>
    private static readonly Regex NumberLast = new(@"^([A-Za-z]|[A-Za-z]{3,5}\+?)[_.]?(-?[0-9]+)$");

    private static readonly Regex NumberFirst = new(@"^(-?[0-9]+)[_.]?([A-Za-z]{3,5}[+-]?)$");
    private static readonly Regex NumberWithInsertionCode = new("^-?[0-9]+[A-Za-z]$");

    /// <summary>A whole number as a spreadsheet may write it.</summary>
    private static readonly Regex NumberWithZeros = new(@"^(-?[0-9]+)\.0$");

    /// <summary>MetAlaGly.</summary>
    private static readonly Regex CapitalisedCodes = new("^(?:[A-Z][a-z]{2}){2,}$");

    public int NameCount => Words.Count(ResidueNames.IsKnown);

    public int NumberCount => Words.Count(IsNumber);

    /// <summary>The words that are no number.</summary>
    public IEnumerable<string> Texts => Words.Where(word => !IsNumber(word));

    public static SequenceLine Of(TextLine line)
    {
        var words = line.Words().SelectMany(word => Separator.Split(word)).Where(word => word.Length > 0);
        return new SequenceLine(line, [.. words.SelectMany(Parts)]);
    }

    /// <summary>A residue number, perhaps with an insertion code.</summary>
    public static bool IsNumber(string word) => TextLine.IsInteger(word) || NumberWithInsertionCode.IsMatch(word);

    public static bool IsLetter(string word) => word is [(>= 'A' and <= 'Z') or (>= 'a' and <= 'z')];

    /// <summary>The word in pieces of three letters. A shorter rest is left off.</summary>
    public static List<string> Triplets(string word) =>
        [
            .. Enumerable
                .Range(0, word.Length / ResidueNames.CodeLength)
                .Select(place => word.Substring(place * ResidueNames.CodeLength, ResidueNames.CodeLength)),
        ];

    private static IEnumerable<string> Parts(string word)
    {
        if (ResidueNames.IsKnown(word))
        {
            return [word];
        }

        if (NumberWithZeros.Match(word) is { Success: true } whole)
        {
            return [whole.Groups[1].Value];
        }

        if (CapitalisedCodes.IsMatch(word))
        {
            return Triplets(word);
        }

        var joined = char.IsLetter(word[0]) ? NumberLast.Match(word) : NumberFirst.Match(word);
        return joined.Success ? [joined.Groups[1].Value, joined.Groups[2].Value] : [word];
    }
}

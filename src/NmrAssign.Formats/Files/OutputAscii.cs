using System.Globalization;
using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>Spells a user's text for formats that allow only printable ASCII.</summary>
internal static class OutputAscii
{
    private const string SmallGreek = "αβγδεζηθικλμνξοπρςστυφχψω";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau "
        + "upsilon phi chi psi omega"
    ).Split(' ');

    /// <summary>What Unicode does not take apart into ASCII and an accent.</summary>
    private static readonly Dictionary<char, string> Spellings = new()
    {
        ['ß'] = "ss",
        ['æ'] = "ae",
        ['œ'] = "oe",
        ['ø'] = "o",
        ['ł'] = "l",
        ['ı'] = "i",
        ['∆'] = "Delta",
        ['−'] = "-",
        ['′'] = "'",
    };

    /// <summary>Accents are dropped, Greek letters are named, and what has no spelling becomes a ?.</summary>
    public static string Of(string text) =>
        text.All(IsPrintable) ? text : string.Concat(text.SelectMany(Parts).Select(Spell));

    private static bool IsPrintable(char letter) => letter is >= ' ' and <= '~';

    /// <summary>A letter and its accents. What is not a whole character cannot be normalised.</summary>
    private static string Parts(char letter)
    {
        var isWhole =
            char.GetUnicodeCategory(letter) is not (UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned);
        return isWhole ? letter.ToString().Normalize(NormalizationForm.FormKD) : letter.ToString();
    }

    private static string Spell(char letter)
    {
        if (IsPrintable(letter))
        {
            return letter.ToString();
        }

        return char.GetUnicodeCategory(letter) switch
        {
            UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => "",
            UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => " ",
            UnicodeCategory.DashPunctuation => "-",
            UnicodeCategory.InitialQuotePunctuation or UnicodeCategory.FinalQuotePunctuation => "'",
            UnicodeCategory.UppercaseLetter => Capitalised(Name(char.ToLowerInvariant(letter))),
            _ => Name(letter),
        };
    }

    private static string Name(char letter)
    {
        if (Spellings.TryGetValue(letter, out var spelling))
        {
            return spelling;
        }

        return GreekNames.ElementAtOrDefault(SmallGreek.IndexOf(letter)) ?? "?";
    }

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word.Substring(1);
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sparky;

/// <summary>The heading of a column in a list whose cells are separated by white space.</summary>
/// <param name="End">Where on its line the heading ends.</param>
/// <param name="Tabs">How many tabs come before it.</param>
internal sealed record Heading(string Name, int End = 0, int Tabs = 0)
{
    private const string OfHeights = @"(?:data|fit|peak)\s+(?:height|intensity|volume)|signal\s+(?:to\s+)?noise";
    private const string OfErrors = @"fit\s+rms(?:\s*%)?|(?:height|volume|vol)\s+err(?:or)?";
    private const string OfAxes = @"(?:dev|pos|position)\s+[wf]\d";
    private const string Unit = @"\s*[(\[][^()\[\]]{1,12}[)\]]";

    /// <summary>One of the headings that hold a space, or else any word; either with its unit or nucleus.</summary>
    private static readonly Regex Syntax = new(
        $@"(?:(?:{OfHeights}|{OfErrors}|{OfAxes})(?![a-z])|[^\s#]\S*)(?:{Unit}){{0,2}}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static List<Heading> AllOn(TextLine line)
    {
        var headings = new List<Heading>();
        var last = new Heading("");
        foreach (Match match in Syntax.Matches(line.Content))
        {
            var end = match.Index + match.Length;
            var tabs = line.Content.Substring(last.End, end - last.End).Count(letter => letter == '\t');
            last = new Heading(Regex.Replace(match.Value, @"\s+", " "), end, last.Tabs + tabs);
            headings.Add(last);
        }

        return headings;
    }

    /// <summary>Where the words of a row stand, to compare with the headings.</summary>
    public static List<Heading> Locate(TextLine line, string[] words)
    {
        var located = new List<Heading>();
        var last = new Heading("");
        foreach (var word in words)
        {
            var start = line.Content.IndexOf(word, last.End, StringComparison.Ordinal);
            var tabs = line.Content.Substring(last.End, start - last.End).Count(letter => letter == '\t');
            last = new Heading(word, start + word.Length, last.Tabs + tabs);
            located.Add(last);
        }

        return located;
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sparky;

/// <summary>The columns of a Sparky list, as its header names them.</summary>
internal sealed class SparkyColumns
{
    private static readonly Regex Heading = new(
        @"(?:data|fit)\s+height|fit\s+rms\s*%?|dev\s+w\d|l?w\d\s*\((?:hz|ppm)\)|\S+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex Axis = new(
        @"^w\d(\s*\(ppm\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly string[] HeightNames =
    [
        "data height",
        "height",
        "data",
        "intensity",
        "fit height",
        "volume",
    ];
    private static readonly string[] IntegrationMethods = ["ga", "lo", "bx", "el", "ma", "--"];

    /// <summary>The columns after the positions, with the place where each heading ends.</summary>
    private readonly List<(string Name, int End)> extras;
    private readonly int height;

    private SparkyColumns(int dimensions, bool? hasLabels, List<(string Name, int End)> extras)
    {
        (Dimensions, HasLabels, this.extras) = (dimensions, hasLabels, extras);
        height = HeightNames
            .Select(name => extras.FindIndex(column => column.Name.Is(name)))
            .Where(index => index >= 0)
            .DefaultIfEmpty(-1)
            .First();
    }

    public int Dimensions { get; }

    /// <summary>Null where only each row can tell.</summary>
    public bool? HasLabels { get; }

    public static SparkyColumns WithoutHeader(int dimensions, bool hasHeight) =>
        new(dimensions, null, hasHeight ? [("height", 0)] : []);

    public static SparkyColumns? FromHeader(TextLine line)
    {
        if (line.Content.IndexOf("w1", StringComparison.OrdinalIgnoreCase) < 0)
        {
            return null;
        }

        var headings = Heading
            .Matches(line.Content.Replace('#', ' '))
            .Cast<Match>()
            .Select(match => (Name: Regex.Replace(match.Value, @"\s+", " "), End: match.Index + match.Length))
            .ToList();
        var first = headings.FindIndex(heading => heading.Name.Split(' ', '(')[0].Is("w1"));
        if (first is < 0 or > 1)
        {
            return null;
        }

        var dimensions = headings.Skip(first).TakeWhile(heading => Axis.IsMatch(heading.Name)).Count();
        return dimensions >= 2
            ? new SparkyColumns(dimensions, first == 1 ? true : null, [.. headings.Skip(first + dimensions)])
            : throw line.Fail(
                "the header must name at least two axes in ppm, as w1 w2. Positions in Hz cannot be read."
            );
    }

    /// <summary>Whether a row starts with a position although the header promises a label.</summary>
    public bool LacksLabel(string[] words) =>
        HasLabels is true && TextLine.ParseNumber(words[0]) is not null && TextLine.ParseInteger(words[0]) is null;

    public double? Height(TextLine line, string[] words, int firstExtra)
    {
        if (height < 0)
        {
            return null;
        }

        if (extras.Count == 1 && words.Length == firstExtra + 1 && TextLine.ParseNumber(words[firstExtra]) is { } only)
        {
            return only;
        }

        var cells = Enumerable
            .Range(firstExtra, words.Length - firstExtra)
            .Where(index => !IntegrationMethods.Contains(words[index]))
            .ToList();
        var numericColumns = extras.Count(column => !column.Name.Is("note"));
        var numbers = cells.TakeWhile(index => TextLine.ParseNumber(words[index]) is not null).ToList();
        if (cells.Count == 0)
        {
            return null;
        }

        if (numbers.Count >= numericColumns || extras.Count == 1)
        {
            return words[cells[height]] == "-" ? null : line.NumberFrom(words[cells[height]], "the height");
        }

        // Sparky leaves a cell blank, such as the volume of a peak that was not integrated. Its columns are right-aligned.
        var ends = Regex.Matches(line.Content, @"\S+").Cast<Match>().Select(word => word.Index + word.Length).ToList();
        var under = numbers
            .Where(index =>
                extras.All(column => Math.Abs(column.End - ends[index]) >= Math.Abs(extras[height].End - ends[index]))
            )
            .ToList();
        return under.Count <= 1
            ? under.Select(index => TextLine.ParseNumber(words[index])).FirstOrDefault()
            : throw line.Fail(
                "the row has fewer values than the header has columns, and it is unclear which one is the height."
            );
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sparky;

/// <summary>The columns of a Sparky list: perhaps a label, the positions, and extras such as the height.</summary>
internal sealed class SparkyColumns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>One of Sparky's headings that hold a space, or else any word.</summary>
    private static readonly Regex AnyHeading = new(
        @"(?:data|fit)\s+height|fit\s+rms\s*%?|dev\s+w\d|l?w\d\s*\((?:hz|ppm)\)|\S+",
        AnyCase
    );

    private static readonly Regex AxisHeading = new(@"^w\d(\s*\(ppm\))?$", AnyCase);

    /// <summary>In order of preference.</summary>
    private static readonly string[] HeightHeadings =
    [
        "data height",
        "height",
        "data",
        "intensity",
        "fit height",
        "volume",
    ];

    /// <summary>One of these follows a volume, without a heading of its own.</summary>
    private static readonly string[] IntegrationMethods = ["ga", "lo", "bx", "el", "ma", "--"];

    private readonly bool headerHasLabel;
    private readonly List<Heading> extras;

    /// <summary>The height's place among the extras, or -1.</summary>
    private readonly int heightPlace;

    private SparkyColumns(int dimensions, bool headerHasLabel, List<Heading> extras)
    {
        Dimensions = dimensions;
        this.headerHasLabel = headerHasLabel;
        this.extras = extras;
        heightPlace = FindHeight(extras);
    }

    public int Dimensions { get; }

    public static SparkyColumns WithoutHeader(int dimensions, bool hasHeight) =>
        new(dimensions, headerHasLabel: false, hasHeight ? [new Heading("height", End: 0)] : []);

    /// <summary>Null for a line that is no header.</summary>
    public static SparkyColumns? FromHeader(TextLine line)
    {
        if (line.Content.IndexOf("w1", StringComparison.OrdinalIgnoreCase) < 0)
        {
            return null;
        }

        var headings = AnyHeading.Matches(line.Content.Replace('#', ' ')).Cast<Match>().Select(Heading.Of).ToList();
        var firstAxis = headings.FindIndex(heading => heading.Name.Split(' ', '(')[0].Is("w1"));
        if (firstAxis is not (0 or 1))
        {
            return null;
        }

        var dimensions = headings.Skip(firstAxis).TakeWhile(heading => AxisHeading.IsMatch(heading.Name)).Count();
        if (dimensions < 2)
        {
            throw line.Fail("the header must name at least two axes in ppm, as w1 w2. Positions in Hz cannot be read.");
        }

        return new SparkyColumns(
            dimensions,
            headerHasLabel: firstAxis == 1,
            [.. headings.Skip(firstAxis + dimensions)]
        );
    }

    /// <summary>Where the header promises a label, a whole number is one too, but a row may still lack it.</summary>
    public bool IsLabel(string firstWord) =>
        headerHasLabel ? !TextLine.IsDecimal(firstWord) : !TextLine.IsNumber(firstWord);

    /// <param name="firstExtra">The index of the first word after the positions.</param>
    public double? Height(TextLine line, string[] words, int firstExtra)
    {
        if (heightPlace < 0)
        {
            return null;
        }

        // Most lists have just a height after the positions, which needs no search.
        if (extras.Count == 1 && words.Length == firstExtra + 1 && TextLine.ParseNumber(words[firstExtra]) is { } only)
        {
            return only;
        }

        return SearchHeight(line, words, firstExtra);
    }

    private static int FindHeight(List<Heading> extras)
    {
        foreach (var name in HeightHeadings)
        {
            var place = extras.FindIndex(heading => heading.Name.Is(name));
            if (place >= 0)
            {
                return place;
            }
        }

        return -1;
    }

    private double? SearchHeight(TextLine line, string[] words, int firstExtra)
    {
        var cellIndices = Enumerable
            .Range(firstExtra, words.Length - firstExtra)
            .Where(index => !IntegrationMethods.Contains(words[index]))
            .ToList();
        if (cellIndices.Count == 0)
        {
            return null;
        }

        var numberIndices = cellIndices.TakeWhile(index => TextLine.IsNumber(words[index])).ToList();
        var numericColumns = extras.Count(heading => !heading.Name.Is("note"));
        if (extras.Count > 1 && numberIndices.Count < numericColumns)
        {
            return HeightByAlignment(line, words, numberIndices);
        }

        var cell = words[cellIndices[heightPlace]];
        return cell == "-" ? null : line.NumberFrom(cell, "the height");
    }

    /// <summary>
    /// Sparky leaves a cell blank, such as the volume of a peak that was not integrated. Its columns are right-aligned,
    /// so a number belongs to the heading that ends nearest to where it does.
    /// </summary>
    private double? HeightByAlignment(TextLine line, string[] words, List<int> numberIndices)
    {
        var wordEnds = Regex.Matches(line.Content, @"\S+").Cast<Match>().Select(EndOf).ToList();
        var underHeight = numberIndices.FindAll(index => IsNearestToHeight(wordEnds[index]));
        return underHeight.Count switch
        {
            0 => null,
            1 => TextLine.ParseNumber(words[underHeight[0]]),
            _ => throw line.Fail(
                "the row has fewer values than the header has columns, and it is unclear which one is the height."
            ),
        };
    }

    private bool IsNearestToHeight(int wordEnd)
    {
        var distance = Math.Abs(extras[heightPlace].End - wordEnd);
        return extras.All(heading => Math.Abs(heading.End - wordEnd) >= distance);
    }

    private static int EndOf(Match match) => match.Index + match.Length;

    /// <param name="End">Where on its line the heading ends.</param>
    private sealed record Heading(string Name, int End)
    {
        public static Heading Of(Match match) => new(Regex.Replace(match.Value, @"\s+", " "), EndOf(match));
    }
}

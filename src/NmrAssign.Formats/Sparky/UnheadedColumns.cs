using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sparky;

/// <summary>Infers the columns of a list without a header from its first rows.</summary>
internal sealed class UnheadedColumns
{
    private const int MostDimensions = 6;
    private const int MostLeadingWords = 3;
    private const int FewestCounted = 3;

    // In ppm. A number beyond these is taken for a height.
    private const double SmallestShift = -50;
    private const double LargestShift = 250;

    /// <summary>Less than all, so that a mistyped row does not change what a column is.</summary>
    private const double LeastShareOfShifts = 0.9;

    /// <summary>How much the ratio of Hz to ppm may vary by rounding, as a fraction.</summary>
    private const double FrequencySpread = 0.01;

    private const string Id = "Id";
    private const string Label = "Label";
    private const string Height = "Height";
    private const string Unused = "";

    /// <summary>G5N-H or ?-?: a letter or question mark on each side of a hyphen.</summary>
    private static readonly Regex SparkyLabel = new(@"^[^?A-Za-z]*[?A-Za-z][^-]*-.*[?A-Za-z]");

    /// <summary>The hyphen of G-1N-H that is a minus sign.</summary>
    private static readonly Regex MinusSign = new(@"(?<=(?:^|-)[A-Za-z]{1,3})-(?=\d)");

    private readonly TextLine firstLine;
    private readonly List<string[]> rows;
    private readonly int leadingWords;

    /// <summary>Each row from its first position on.</summary>
    private readonly List<string[]> values;

    private UnheadedColumns(List<TextLine> sample)
    {
        firstLine = sample[0];
        rows = sample.ConvertAll(line => line.Words());
        var isCounted = IsCounted(rows);
        int WordsBefore(string[] row) => isCounted ? 1 + FirstDecimal([.. row.Skip(1)]) : FirstDecimal(row);

        leadingWords = MostCommon(rows.Select(WordsBefore));
        int Skipped(string[] row) =>
            Math.Min(WordsBefore(row), Math.Max(leadingWords, TextLine.IsNumber(row[0]) ? 0 : 1));

        values = rows.ConvertAll(row => row.Skip(Skipped(row)).Where(word => !ExtraCells.IsMethod(word)).ToArray());
    }

    /// <param name="statedDimensions">Used only where the labels do not tell of more.</param>
    public static SparkyColumns Guess(List<TextLine> sample, int? statedDimensions) =>
        new UnheadedColumns(sample).Guess(statedDimensions);

    /// <summary>A label of Sparky's or a number, and a decimal number soon after.</summary>
    public static bool LooksLikePeak(string[] words) =>
        words.Count(TextLine.IsNumber) >= 2
        && (TextLine.IsNumber(words[0]) || SparkyLabel.IsMatch(words[0]))
        && words.Skip(1).Take(2).Any(TextLine.IsDecimal);

    /// <summary>A few words of any kind, and then two shifts.</summary>
    public static bool HoldsShifts(string[] words)
    {
        var first = Array.FindIndex(words, TextLine.IsDecimal);
        var pair = words.Skip(first).Take(2).ToList();
        return first is >= 0 and <= MostLeadingWords && pair.Count(IsShift) == 2;
    }

    private static bool IsShift(string word) => TextLine.ParseNumber(word) is > SmallestShift and < LargestShift;

    private static int FirstDecimal(string[] row) => Math.Max(0, Array.FindIndex(row, TextLine.IsDecimal));

    private static int MostCommon(IEnumerable<int> counts) =>
        counts.GroupBy(count => count).OrderByDescending(same => same.Count()).First().Key;

    /// <summary>Whether the rows start with 1, 2, 3 and so on, which a script may write as decimals.</summary>
    private static bool IsCounted(List<string[]> rows)
    {
        var first = SparkyColumns.WholeNumber(rows[0][0]);
        var counts = rows.Select((row, index) => SparkyColumns.WholeNumber(row[0]) == first + index);
        return rows.Count >= FewestCounted && first is 0 or 1 && counts.All(isNext => isNext);
    }

    private static int CountParts(string label) =>
        label.Split('-').Count(part => part.Any(letter => letter == '?' || char.IsLetter(letter)));

    private SparkyColumns Guess(int? statedDimensions)
    {
        if (rows[0].Any(word => word[0] == '{' && word.Last() == '}'))
        {
            throw firstLine.Fail("this looks like a row of an NMRView peak list, but the header is missing.");
        }

        var dimensions = CountAxes(statedDimensions);
        if (dimensions is < 2 or > MostDimensions)
        {
            throw firstLine.File.Fail(
                Text.Invariant($"this is not a peak list with 2 to {MostDimensions} columns of positions in ppm. ")
                    + "Positions in Hz or points cannot be read."
            );
        }

        string[] names = [.. LeadingNames(), .. Enumerable.Repeat(Unused, dimensions), .. ExtraNames(dimensions)];
        return new SparkyColumns(
            [.. names.Select(name => new Heading(name))],
            leadingWords,
            dimensions,
            isGuessed: true
        );
    }

    private int CountAxes(int? stated)
    {
        var shiftColumns = Enumerable.Range(0, MostDimensions + 1).TakeWhile(HoldsPositions).Count();
        var labelled = AxesInLabels(shiftColumns);
        if (labelled < 2)
        {
            return stated ?? shiftColumns;
        }

        if (stated is { } dimensions && dimensions >= labelled && dimensions <= shiftColumns)
        {
            return dimensions;
        }

        if (shiftColumns > labelled && Numbers(labelled).TrueForAll(value => value > 0))
        {
            firstLine.Warn(
                Text.Invariant($"the labels name {labelled} axes, so column {leadingWords + labelled + 1} is not read ")
                    + "as a position, though it could be one. If it is, add a header or use -Experiment."
            );
        }

        return labelled;
    }

    private int AxesInLabels(int shiftColumns)
    {
        var labels = rows.Select(row => row.Take(Math.Max(1, leadingWords)).FirstOrDefault(SparkyLabel.IsMatch));
        var found = labels.OfType<string>().DefaultIfEmpty("").ToList();
        var parts = MostCommon(found.Select(CountParts));
        var signed = MostCommon(found.Select(label => CountParts(MinusSign.Replace(label, ""))));

        // The N of 31CA-N-32HN is an atom, though it could be a residue type.
        var startsWithSign = found.Exists(label => MinusSign.Match(label).Index == label.IndexOf('-'));
        return parts <= shiftColumns && !startsWithSign ? parts : signed;
    }

    private List<string> Cells(int column) => [.. values.Where(row => column < row.Length).Select(row => row[column])];

    private List<double> Numbers(int column) => [.. Cells(column).Select(TextLine.ParseNumber).OfType<double>()];

    private bool IsMostlyFilled(int column) => 2 * Numbers(column).Count >= values.Count;

    /// <summary>A column of zeros holds none: it may be the errors of a shift list.</summary>
    private bool HoldsPositions(int column)
    {
        var numbers = Cells(column).FindAll(TextLine.IsNumber);
        return IsMostlyFilled(column)
            && numbers.Exists(word => TextLine.IsDecimal(word) && TextLine.ParseNumber(word) != 0)
            && numbers.Count(IsShift) >= LeastShareOfShifts * numbers.Count;
    }

    /// <summary>Whole numbers that repeat, as residue numbers do, are part of the label.</summary>
    private IEnumerable<string> LeadingNames()
    {
        var firstNumbers = rows.Select(row => SparkyColumns.WholeNumber(row[0])).OfType<int>().ToList();
        var hasIds = 2 * firstNumbers.Count > rows.Count && firstNumbers.Distinct().Count() == firstNumbers.Count;
        return Enumerable.Range(0, leadingWords).Select(place => place == 0 && hasIds ? Id : Label);
    }

    private List<string> ExtraNames(int dimensions)
    {
        var columns = Enumerable.Range(dimensions, Math.Max(0, values.Max(row => row.Length) - dimensions)).ToList();
        var adjacent = columns.TakeWhile(column => Cells(column).Exists(TextLine.IsNumber)).ToList();
        var numeric = adjacent.Union(columns.Where(IsMostlyFilled)).ToList();
        var candidates = numeric.FindAll(column => !IsInHertz(column, dimensions));
        var height = candidates.OrderByDescending(HasLargeOrNegative).DefaultIfEmpty(-1).First();
        if (candidates.Count > 1)
        {
            var others = candidates.Where(column => column != height).Select(column => leadingWords + column + 1);
            firstLine.Warn(
                Text.Invariant($"the list has no header. Column {leadingWords + height + 1} is taken for the height, ")
                    + $"and these columns are passed over: {string.Join(", ", others)}."
            );
        }

        var names = columns.ConvertAll(column => column == height ? Height : Unused);
        var firstText = columns.FindIndex(column => !numeric.Contains(column));
        if (firstText >= 0 && rows.Count(row => TextLine.IsNumber(row[0])) == rows.Count && leadingWords <= 1)
        {
            names[firstText] = Label;
        }

        return names;
    }

    /// <summary>What sets heights apart from line widths, ratios and probabilities.</summary>
    private bool HasLargeOrNegative(int column) => Numbers(column).Exists(value => value is < 0 or > LargestShift);

    /// <summary>Whether a column repeats a position, multiplied by the spectrometer's frequency.</summary>
    private bool IsInHertz(int column, int dimensions)
    {
        var axis = column - dimensions;
        if (axis >= dimensions || !IsMostlyFilled(2 * dimensions - 1))
        {
            return false;
        }

        var filled = values.Where(row => column < row.Length);
        var ratios = filled.Select(row => TextLine.ParseNumber(row[column]) / TextLine.ParseNumber(row[axis])).ToList();
        return ratios.Count > 1
            && ratios.TrueForAll(ratio => (ratio / ratios[0]) is > 1 - FrequencySpread and < 1 + FrequencySpread);
    }
}

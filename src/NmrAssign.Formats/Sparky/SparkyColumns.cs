using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Sparky;

/// <summary>The columns of a Sparky list: perhaps a number and a label, the positions, and extras.</summary>
internal sealed class SparkyColumns
{
    private readonly int firstAxis;
    private readonly int headingCount;
    private readonly ExtraCells extras;

    /// <summary>The place of the peak number before the positions, or -1.</summary>
    private readonly int idPlace;

    /// <summary>The place of the label, or -1.</summary>
    private readonly int labelPlace;

    /// <summary>The places before the positions that hold measurements, and so no part of a label.</summary>
    private readonly List<int> leadingMeasures;

    /// <param name="isGuessed">Whether the headings are inferred from the rows.</param>
    public SparkyColumns(List<Heading> headings, int firstAxis, int dimensions, bool isGuessed)
    {
        var names = headings.ConvertAll(heading => heading.Name);
        this.firstAxis = firstAxis;
        headingCount = headings.Count;
        Dimensions = dimensions;
        AxisNames = AxisHeading.Nuclei(names.GetRange(firstAxis, dimensions).Select(AxisHeading.Of));
        Heights = new HeightColumns(names);
        idPlace = PeakHeadings.FindId(names.Take(firstAxis));
        labelPlace = PeakHeadings.FindLabel(names);
        leadingMeasures = [.. Enumerable.Range(0, firstAxis).Where(place => IsMeasure(names[place]))];
        extras = new ExtraCells(headings[FirstExtra - 1], [.. headings.Skip(FirstExtra)], isGuessed);
    }

    public int Dimensions { get; }

    public List<string>? AxisNames { get; }

    public HeightColumns Heights { get; }

    private int FirstExtra => firstAxis + Dimensions;

    public PeakRow ReadRow(TextLine line, string[] words, int defaultId)
    {
        var start = HasUnheadedIndex(words) ? 1 : 0;
        var firstPosition = FirstPosition(words, start);
        var values = words.Length - firstPosition;
        if (values < Dimensions)
        {
            throw line.Fail(Text.Invariant($"a peak needs {Dimensions} positions, but this row has {values}."));
        }

        var firstExtra = firstPosition + Dimensions;
        string? Cell(int place) =>
            place < firstAxis ? words[start + place] : extras.Cell(line, words, firstExtra, place - FirstExtra);

        var position = PeakRows.Position(line, Dimensions, axis => words[firstPosition + axis]);
        var height = Heights.Read(line, Cell, words[firstPosition]);
        extras.WarnOfSurplus(line, words, firstExtra);

        var idIndex = start > 0 ? 0 : idPlace;
        var id = idIndex >= 0 && idIndex < firstPosition ? WholeNumber(words[idIndex]) : null;
        var label =
            labelPlace >= FirstExtra
                ? ExtraCells.Word(words, firstExtra, labelPlace - FirstExtra)
                : LeadingLabel(words, start, firstPosition, hasId: id is not null);
        var isLabelled = label is not null && !PeakRows.IsEmptyLabel(label) && !TextLine.IsSpreadsheetError(label);
        return new PeakRow(id ?? defaultId, position, height, isLabelled ? label : null, line.Number);
    }

    /// <summary>Also one that is written as a decimal, such as 2.0.</summary>
    public static int? WholeNumber(string word) =>
        TextLine.ParseNumber(word) is { } value && value % 1 == 0 && Math.Abs(value) < int.MaxValue ? (int)value : null;

    private bool IsMeasure(string heading) => Heights.Reads(heading) || AxisHeading.Of(heading) is not null;

    /// <summary>A row number that has no heading, or only the # that starts the header.</summary>
    private bool HasUnheadedIndex(string[] words) =>
        idPlace < 0
        && words.Length > headingCount
        && TextLine.IsInteger(words[0])
        && TextLine.IsDecimal(words[FirstExtra]);

    /// <summary>Where the header promises a label, a whole number is one too, but a row may still lack it.</summary>
    private int FirstPosition(string[] words, int start)
    {
        if (firstAxis == 0)
        {
            return TextLine.IsNumber(words[start]) ? start : start + 1;
        }

        var index = start;
        while (index < Math.Min(start + firstAxis, words.Length) && CanLead(words[index], index - start))
        {
            index++;
        }

        return index;
    }

    private bool CanLead(string word, int place) =>
        leadingMeasures.Count > 0 || !TextLine.IsDecimal(word) || (place == idPlace && WholeNumber(word) is not null);

    private string? LeadingLabel(string[] words, int start, int firstPosition, bool hasId)
    {
        string? label = null;
        for (var place = 0; start + place < firstPosition; place++)
        {
            var isId = hasId && place == idPlace;
            if (!isId && !leadingMeasures.Contains(place))
            {
                label = label is null ? words[start + place] : $"{label} {words[start + place]}";
            }
        }

        return label;
    }
}

using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Peaks;

/// <summary>Keeps the totals and means of a spreadsheet out of the peaks.</summary>
internal sealed class SummaryRows(TextFile file)
{
    /// <summary>With fewer, a peak could lie at their sum by chance.</summary>
    private const int FewestSummed = 3;

    /// <summary>In ppm: what rounding can change in a sum, for each of its terms.</summary>
    private const double Rounding = 0.005;

    private static readonly Regex Caption = new(
        @"^(?:(?:grand|sub)[ -]?)?(?:totals?|sum(?:me|ma)?|somme|gesamt|mean|average|avg|mittelwert|moyenne|median"
            + @"|std?\.? ?dev|std|sd|min(?:imum)?|max(?:imum)?|count)(?:\s.*|\W*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly List<int> lineNumbers = [];

    /// <summary>Whether the row is a summary, by its label or first cell.</summary>
    public bool SetsAside(TextLine line, string? caption)
    {
        var isSummary = caption is { Length: > 0 } && char.IsLetter(caption[0]) && Caption.IsMatch(caption);
        if (isSummary)
        {
            lineNumbers.Add(line.Number);
        }

        return isSummary;
    }

    /// <summary>Also removes a last row that sums the others without a caption, and warns of all.</summary>
    public void Finish(List<PeakRow> rows)
    {
        if (EndsInSum(rows) && rows.Last().Line is { } number)
        {
            lineNumbers.Add(number);
            rows.RemoveAt(rows.Count - 1);
        }

        lineNumbers.Sort();
        file.WarnLeftOut(lineNumbers, "hold totals or other statistics");
    }

    private static bool EndsInSum(List<PeakRow> rows)
    {
        var terms = rows.Count - 1;
        if (terms < FewestSummed)
        {
            return false;
        }

        var last = rows[terms].Position;
        bool IsSum(int axis) =>
            Math.Abs(rows.Take(terms).Sum(row => row.Position[axis]) - last[axis]) <= Rounding * rows.Count;

        return Enumerable.Range(0, last.Length).All(IsSum);
    }
}

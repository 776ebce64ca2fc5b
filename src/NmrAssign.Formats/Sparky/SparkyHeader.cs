using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;

namespace NmrAssign.Formats.Sparky;

/// <summary>Reads Sparky's own header, and those that people and scripts write above such columns.</summary>
internal static class SparkyHeader
{
    /// <summary>Null for a line that does not name the axes w1, w2 and so on.</summary>
    public static SparkyColumns? Read(TextLine line)
    {
        if (line.Content.IndexOf("w1", StringComparison.OrdinalIgnoreCase) < 0 || HoldsPositions(line))
        {
            return null;
        }

        var headings = Heading.AllOn(line);
        var w1 = headings.FindIndex(heading => heading.Name.Split(' ', '(', '[')[0].Is("w1"));
        var isInProse = w1 > 1 && !headings.Take(w1).Any(IsDescription) && !headings.Take(w1).Any(IsAxis);
        if (w1 < 0 || isInProse)
        {
            return null;
        }

        var firstAxis = headings.FindIndex(heading => IsAxis(heading) && heading.Name.Begins("w"));
        var axes = headings.Skip(firstAxis).TakeWhile(heading => IsAxis(heading) && heading.Name.Begins("w"));
        var dimensions = firstAxis < 0 ? 0 : axes.Count();
        if (dimensions >= 2)
        {
            return Columns(line, headings, firstAxis, dimensions);
        }

        return w1 > 1
            ? null
            : throw line.Fail(
                "the header must name at least two axes in ppm, as w1 w2. Positions in Hz cannot be read."
            );
    }

    /// <summary>A header such as "Peak 15N 1H Height". Null for a title, such as "2D 1H 15N HSQC".</summary>
    public static SparkyColumns? ReadNamed(TextLine line)
    {
        var headings = Heading.AllOn(line);
        var firstAxis = headings.FindIndex(IsAxis);
        var dimensions = firstAxis < 0 ? 0 : headings.Skip(firstAxis).TakeWhile(IsAxis).Count();
        var others = headings.FindAll(heading => !IsAxis(heading));
        var unknown = others.Count(heading => !PeakHeadings.IsKnown(heading.Name));
        var isHeader = dimensions >= 2 && 2 * unknown <= others.Count;
        return isHeader ? Columns(line, headings, firstAxis, dimensions) : null;
    }

    private static bool HoldsPositions(TextLine line) => line.Words().Count(TextLine.IsDecimal) >= 2;

    private static bool IsAxis(Heading heading) => AxisHeading.Of(heading.Name) is { IsInPpm: true };

    private static bool IsDescription(Heading heading) =>
        PeakHeadings.FindId([heading.Name]) == 0 || PeakHeadings.FindLabel([heading.Name]) == 0;

    private static SparkyColumns Columns(TextLine line, List<Heading> headings, int firstAxis, int dimensions)
    {
        var columns = new SparkyColumns(headings, firstAxis, dimensions, isGuessed: false);
        var extras = headings.Skip(firstAxis + dimensions).Select(heading => heading.Name);
        PeakHeadings.WarnOfUnknown(line, extras, columns.Heights);
        return columns;
    }
}

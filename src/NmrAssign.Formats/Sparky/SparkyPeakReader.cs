using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Sparky;

/// <summary>Reads the peak lists of Sparky and POKY, with or without their header, and others like them.</summary>
internal static class SparkyPeakReader
{
    private const int MostTitles = 50;
    private const int SampledRows = 200;

    /// <param name="statedDimensions">Used only where no header tells.</param>
    public static PeakTable Read(TextFile file, int? statedDimensions = null)
    {
        var lines = UnheadedCsv.Lines(file);
        var start = FindStart(file, lines);
        var above = lines.Take(start).ToList();
        var columns = SparkyHeader.Read(lines[start]) ?? ColumnsWithoutSparkyHeader(lines, above, statedDimensions);

        var titles = above.ConvertAll(line => line.Content);
        var rows = new List<PeakRow>();
        var placeholders = new List<int>();
        var summaries = new SummaryRows(file);
        foreach (var line in lines.Skip(start))
        {
            var words = line.Words();
            if (SparkyHeader.Read(line) is { } header)
            {
                CheckSameDimensions(line, header, rows);
                columns = header;
            }
            else if (line.IsComment)
            {
                titles.Add(line.Content);
            }
            else if (words is [var label] && PeakRows.IsEmptyLabel(label))
            {
                placeholders.Add(line.Number);
            }
            else if (!RepeatsHeader(line, above) && !summaries.SetsAside(line, words[0]))
            {
                rows.Add(columns.ReadRow(line, words, defaultId: rows.Count + 1));
            }
        }

        file.WarnLeftOut(placeholders, "hold an empty label and no position,");
        summaries.Finish(rows);
        return new PeakTable(file.Name, file.Path, rows, [.. titles.Take(MostTitles)], columns.AxisNames);
    }

    /// <summary>The index of Sparky's header or of the first peak. Anything before it is a title.</summary>
    private static int FindStart(TextFile file, IReadOnlyList<TextLine> lines)
    {
        var hasHeader = file.Head.Any(line => SparkyHeader.Read(line) is not null);
        for (var index = 0; index < lines.Count; index++)
        {
            var words = lines[index].Words();
            var isPeak = UnheadedColumns.LooksLikePeak(words) || (!hasHeader && UnheadedColumns.HoldsShifts(words));
            if (isPeak || SparkyHeader.Read(lines[index]) is not null)
            {
                return index;
            }
        }

        throw file.Fail("this is not a peak list in any known format.");
    }

    private static SparkyColumns ColumnsWithoutSparkyHeader(
        IReadOnlyList<TextLine> lines,
        List<TextLine> above,
        int? statedDimensions
    )
    {
        if (above.Find(line => line.Content.Contains("X_AXIS") || line.Begins("FORMAT %")) is { } pipeLine)
        {
            throw pipeLine.Fail("this looks like an NMRPipe table, but no line starts with VARS.");
        }

        // A rule of dashes may lie between the headings and the rows.
        var lastTitle = above.FindLast(line => line.Content.Any(char.IsLetterOrDigit));
        if (lastTitle is not null && SparkyHeader.ReadNamed(lastTitle) is { } named)
        {
            return named;
        }

        var rows = lines.Skip(above.Count).TakeWhile(line => SparkyHeader.Read(line) is null);
        var sample = rows.Where(line => line.Words().Any(TextLine.IsDecimal)).Take(SampledRows).ToList();
        if (lastTitle is not null && ResemblesTable(lastTitle, sample[0]))
        {
            lastTitle.Warn("this line is not understood as a header or a peak, and is taken for a title.");
        }

        return UnheadedColumns.Guess(sample, statedDimensions);
    }

    private static bool ResemblesTable(TextLine title, TextLine row)
    {
        var words = title.Words();
        var isAsWide = words.Length == row.Words().Length;
        return words.Any(HeightColumns.IsHeading) || (isAsWide && words.Any(TextLine.IsDecimal));
    }

    private static bool RepeatsHeader(TextLine line, List<TextLine> above) =>
        above.Count > 0 && line.Content == above[above.Count - 1].Content;

    private static void CheckSameDimensions(TextLine line, SparkyColumns header, List<PeakRow> above)
    {
        if (above.Count > 0 && header.Dimensions != above[0].Position.Length)
        {
            throw line.Fail(
                "this header has another number of axes than the peaks above it. Keep one spectrum in each file."
            );
        }
    }
}

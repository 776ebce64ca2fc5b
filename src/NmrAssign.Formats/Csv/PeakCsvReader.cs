using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Csv;

/// <summary>Reads the peak tables of CcpNmr and of spreadsheets, whose axes are numbered (Position F1, w1) or named (HN, 15N).</summary>
internal static class PeakCsvReader
{
    private const string Axis = "axis ";
    private const string Nucleus = "nucleus ";
    private const string Assignment = "assignment ";
    private const string OtherUnit = "unit ";
    private const string Id = "the peak number";
    private const string Height = "the height";
    private const string Volume = "the volume";
    private const string Label = "the label";

    private static readonly Regex Position = new(
        "^(?:POSITION|POS|SHIFT|PPM|Ν)?(?:(?:F|W|Ω|DIM|D|)(?<number>[1-6])|(?<letter>[XYZ])"
            + "|(?<nucleus>(?:1?H[NABC]?|(?:15)?NH?|N15|(?:13)?C[OAB]?|C13)(?:[1-4]|ALI|ARO|NOE)?))(?:SHIFT)?(?<unit>PPM|HZ|POINTS|PTS)?$"
    );

    private static readonly Regex Thousands = new(@"^-?[1-9]\d{0,2}(?:[., ]\d{3})+(?:[.,]\d+)?$");

    /// <summary>Null for any other file. Sparky's own header with tabs is left to its reader, which knows its blank cells.</summary>
    public static PeakTable? Read(TextFile file)
    {
        var table = DelimitedTable.Find(file, ColumnOf, columns =>
            Math.Max(Axes(columns).Count, columns.Names.Count(name => name.Begins(OtherUnit))) >= 2
        );
        if (table is null || (table.Delimiter == "\t" && table.Header.Words().Any(word => word.Is("w1"))))
        {
            return null;
        }

        var axes = Axes(table.Columns);
        if (axes.Count < Math.Max(2, table.Columns.Names.Count(name => name.Begins(OtherUnit))))
        {
            throw table.Header.Fail(
                "the positions are in Hz or points, and the file lacks what converts them. Export the list in ppm."
            );
        }

        if (
            axes[0].Begins(Axis)
                ? axes.Last() != Axis + (char)('0' + axes.Distinct().Count())
                : table.Columns.Names.Any(name => name.Begins(Axis))
        )
        {
            throw table.Header.Fail("the axes must be all named, or numbered from 1 without a gap.");
        }

        var labels = Collections.Make(axes.Count, axis => Assignment + (char)('1' + axis));
        var (rows, empty) = (new List<PeakRow>(), new List<int>());
        foreach (var row in table.Rows())
        {
            if (axes.All(axis => row.Value(axis) is null))
            {
                empty.Add(row.Line.Number);
                continue;
            }

            rows.Add(
                new PeakRow(
                    TextLine.ParseInteger(row[Id] ?? "") ?? rows.Count + 1,
                    PeakRows.Position(row.Line, axes.Count, axis => row[axes[axis]]),
                    PeakRows.Height(
                        row.Line,
                        Ungrouped(row.Value(Height), row[axes[0]]),
                        Ungrouped(row.Value(Volume), row[axes[0]])
                    ),
                    row.Value(Label) is { } label && label.Trim('?', '-').Length > 0
                        ? label
                        : PeakRows.Label(Array.ConvertAll(labels, row.Value)),
                    row.Line.Number
                )
            );
        }

        file.WarnLeftOut(empty, "hold no position");
        var titles = file.Lines.TakeWhile(line => line.Number < table.Header.Number).Select(line => line.Content);
        var names = axes[0].Begins(Nucleus) ? axes.Select(axis => axis.Substring(Nucleus.Length)).ToList() : null;
        return new PeakTable(file.Name, file.Path, rows, [.. titles], names);
    }

    /// <summary>Spreadsheets group thousands. Whether 15,000 is such a number shows in the decimal mark of a position.</summary>
    private static string? Ungrouped(string? number, string? position)
    {
        var decimalMark = position?.FirstOrDefault(letter => letter is '.' or ',') ?? '\0';
        var mark = number?.FirstOrDefault(letter => letter is '.' or ',' or ' ') ?? '\0';
        return decimalMark != '\0' && mark != '\0' && mark != decimalMark && Thousands.IsMatch(number!)
            ? number!.Replace(mark.ToString(), "")
            : number;
    }

    private static List<string> Axes(ColumnHeader columns) =>
        columns.Has(Axis + "1")
            ? [.. columns.Names.Where(name => name.Begins(Axis)).OrderBy(name => name, StringComparer.Ordinal)]
            : [.. columns.Names.Where(name => name.Begins(Nucleus))];

    private static string? ColumnOf(string heading)
    {
        var plain = string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        if (!plain.All(char.IsDigit) && Position.Match(plain) is { Success: true, Groups: var parts })
        {
            var number = parts["letter"].Success
                ? ((char)(parts["letter"].Value[0] - 'X' + '1')).ToString()
                : parts["number"].Value;
            return parts["unit"].Value is not ("" or "PPM") ? OtherUnit + plain
                : number.Length > 0 ? Axis + number
                : Nucleus + parts["nucleus"].Value;
        }

        return Regex.Match(plain, "^ASSIGN(?:MENT)?[FW]?([1-6])$") is { Success: true } label
            ? Assignment + label.Groups[1].Value
            : plain switch
            {
                "" when heading == "#" => Id,
                "ID" or "PEAKID" or "SERIAL" => Id,
                "HEIGHT" or "DATAHEIGHT" or "INTENSITY" or "INTENSITYABS" or "AMPLITUDE" => Height,
                "VOLUME" or "VOL" => Volume,
                "ASSIGNMENT" or "LABEL" or "ASS" or "ANNOTATION" => Label,
                _ => null,
            };
    }
}

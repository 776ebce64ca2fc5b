using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats;

/// <summary>A row of formats/INDEX.tsv, which says in free text what a real file holds.</summary>
internal sealed class RealFile(ColumnHeader header, string[] cells)
{
    public string Format => Cell("format");

    public string Dimensions => Cell("dimensions");

    /// <summary>The number of records, and then of those that are usable or of each further part.</summary>
    public List<double> Counts => Numbers(Cell("count"));

    public string FirstRecord => Cell("first_record");

    public string Quirk => Cell("quirk");

    /// <summary>Asserts that there is at least one.</summary>
    public static List<RealFile> OfKind(string kind)
    {
        var rows = Shared.File("formats/INDEX.tsv").Lines.Select(line => line.Content.Split('\t')).ToList();
        var header = new ColumnHeader(rows[0]);
        var files = rows.Skip(1).Select(row => new RealFile(header, row)).Where(file => file.Cell("kind") == kind);
        Assert.NotEmpty(files);
        return [.. files];
    }

    /// <summary>The numbers in a text that are no part of a word.</summary>
    public static List<double> Numbers(string text)
    {
        var matches = Regex.Matches(text, @"(?<![\w.])-?\d+(\.\d+)?");
        return [.. matches.Select(match => TextLine.ParseNumber(match.Value)!.Value)];
    }

    public TextFile Open(List<string>? warnings = null) =>
        TextFile.Read(Path.Combine(Shared.Folder, "formats", Cell("file")), warning => warnings?.Add(warning));

    public override string ToString() => Cell("file");

    private string Cell(string column) => cells[header[column]];
}

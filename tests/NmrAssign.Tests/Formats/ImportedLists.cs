using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

/// <summary>The lists of one file as Import-PeakList gives them, with its warnings.</summary>
internal sealed record ImportedLists(List<PeakList> Lists, List<string> Warnings)
{
    public PeakList Only => Assert.Single(Lists);

    public string AxisOrder => string.Join(",", Only.Axes);

    public static ImportedLists Of(string content, string name = "input.txt", PeakListSettings? settings = null)
    {
        var warnings = new List<string>();
        var readers = Readers.PeakLists(new TextFile(name, content, warnings.Add), settings ?? new(), warnings.Add);
        var lists = readers.SelectMany(read => Readers.UnlessSetAside(read, readers.Count > 1, warnings.Add));
        return new ImportedLists([.. lists], warnings);
    }

    /// <summary>A file of Field, with each first text of a pair replaced by the second.</summary>
    public static ImportedLists OfField(string name, params string[] replacements)
    {
        var content = FieldFile.Read(name).Content;
        foreach (var pair in replacements.Chunk(2))
        {
            Assert.Contains(pair[0], content, StringComparison.Ordinal);
            content = content.Replace(pair[0], pair[1], StringComparison.Ordinal);
        }

        return Of(content, Path.GetFileName(name));
    }

    /// <summary>Asserts one warning with these words or, for null, none.</summary>
    public void AssertWarns(string? words)
    {
        if (words is null)
        {
            Assert.Empty(Warnings);
            return;
        }

        Assert.Contains(words, Assert.Single(Warnings), StringComparison.Ordinal);
    }
}

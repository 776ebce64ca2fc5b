using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats.Peaks;

/// <summary>A peak table with the warnings that reading it gave.</summary>
internal sealed record PeakReading(PeakTable Table, List<string> Warnings)
{
    /// <summary>Each peak's number, positions and height.</summary>
    public List<string> Peaks => [.. Table.Rows.Select(Describe)];

    public static PeakReading Of(string content, int? dimensions = null) =>
        Read(warnings => Input.File(content, warnings: warnings), dimensions);

    public static PeakReading OfField(string name) => Read(warnings => FieldFile.Read(name, warnings), null);

    /// <param name="warning">Part of the only warning; null where there must be none.</param>
    public void AssertGives(string peaks, string? warning = null)
    {
        Assert.Equal(peaks, string.Join("; ", Peaks));
        AssertWarns(warning);
    }

    /// <param name="warning">Part of the only warning; null where there must be none.</param>
    public void AssertWarns(string? warning)
    {
        if (warning is null)
        {
            Assert.Empty(Warnings);
            return;
        }

        Assert.Contains(warning, Assert.Single(Warnings), StringComparison.Ordinal);
    }

    private static PeakReading Read(Func<List<string>, TextFile> open, int? dimensions)
    {
        var warnings = new List<string>();
        return new PeakReading(Readers.PeakTable(open(warnings), dimensions), warnings);
    }

    private static string Describe(PeakRow row)
    {
        var position = string.Join(" ", row.Position.Select(value => Text.Invariant($"{value}")));
        return Text.Invariant($"{row.Id} {position} {row.Height}");
    }
}

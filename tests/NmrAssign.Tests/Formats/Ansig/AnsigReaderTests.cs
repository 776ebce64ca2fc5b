using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.Ansig;

public class AnsigReaderTests
{
    private const string Export = "ANSIG v3.3 export crosspeaks file\n";
    private const string Links = "     0     0     0     0     0     0     0";
    private const string First = " 1.095000E+02 8.250000E+00 1.500000E+04";
    private const string Second = " 1.201000E+02 7.900000E+00-3.000000E+02";

    [Theory]
    [InlineData($"{Export}2 2\n{First}15N_hsqc\n{Second}15N_hsqc", null)]
    [InlineData($"{Export}3 2\n{First}hsqc\n{Second}hsqc", "counts 3 peaks")]
    [InlineData($"{Export}3 2\n{First}hsqc\n{Second}hsqc\n{First}            {Links}", "deleted")]
    public void FieldsMayTouch(string content, string? warning) =>
        PeakReading.Of(content).AssertGives(Sample.TwoPeaks, warning);

    [Theory]
    [InlineData("")]
    [InlineData("     0     0")]
    public void AStorageFileNamesItsSpectrumOnce(string furtherLinks)
    {
        var row = $"{First}{Links}{furtherLinks}105 105 Gly Gly N   HN";
        var table = PeakReading.Of($"ANSIG v3.3 storage crosspeaks file\nhsqc 1 2\n{row}").Table;
        Assert.Equal("Gly105N-Gly105HN", table.Rows[0].Label);
        Assert.Equal(["hsqc"], table.Titles);
        Assert.Equal(["N", "H"], table.AxisNames);
    }

    [Fact]
    public void AnUnusedAxisIsDropped() =>
        PeakReading
            .Of($"{Export}1 3\n 1.095000E+02 8.250000E+00 0.000000E+00 5.000000E+00hsqc")
            .AssertGives("1 109.5 8.25 5");

    [Theory]
    [InlineData($"{Export}2 2\n{First}free\n{Second}bound", null, "several spectra ('free', 'bound')")]
    [InlineData($"{Export}1 3\n{First}hsqc", 3, "3 positions and an intensity")]
    public void BadFilesAreRefused(string content, int? line, string cause) =>
        Sample.AssertPeaksRefused(content, line, cause);
}

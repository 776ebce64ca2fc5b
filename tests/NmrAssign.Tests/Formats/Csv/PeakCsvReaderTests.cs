using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.Csv;

public class PeakCsvReaderTests
{
    [Theory]
    [InlineData("My peaks\n\nHeight;F2;F1\n15000;8,25;109,5\n;;\nHeight;F2;F1\n-300;7,9;120,1")]
    [InlineData("\"Pos\nF1\",Pos F2,Volume\n109.5,8.25,15000\n120.1,7.9,-300")]
    [InlineData("N,H,Height\n109.5,8.25,\"15,000\"\n120.1,7.9,-300.000")]
    [InlineData("N;H;Height\n109,5;8,25;15.000\n120,1;7,9;-300,000")]
    public void EveryDialectGivesTheSamePeaks(string content) =>
        Assert.Equal(Sample.TwoPeaks, Sample.Peaks(Input.File(content)));

    [Theory]
    [InlineData("F1 (Hz),F2 (Hz),Height\n7300,4900,1", "in Hz or points")]
    [InlineData("F1,F3,Height\n120,8,1", "without a gap")]
    public void BadHeadersAreRefused(string content, string cause) => Sample.AssertPeaksRefused(content, 1, cause);

    [Theory]
    [InlineData(
        "Serial,Id,Pid,Pos F1,Pos F2,LW F1 (Hz),Height,HeightError,S/N\n"
            + "1,1,a,109.5,8.25,9,15000,1,3\n2,2,b,120.1,7.9,9,-300,1,3"
    )]
    [InlineData(",N,H,Peak Height,Intensity\n0,109.5,8.25,15000,1\n1,120.1,7.9,-300,1")]
    [InlineData("Label,N,H,SNR\n#REF!,109.5,8.25,15000\n# a remark\n#N/A,120.1,7.9,-300")]
    public void KnownColumnsGiveNoWarning(string content) => PeakReading.Of(content).AssertGives(Sample.TwoPeaks);

    [Theory]
    [InlineData("Average,114.8,8.07,7350", "statistics")]
    [InlineData("Grand Total:,,,14700", "statistics")]
    [InlineData("#A7,118.2,7.5,1", "start with #")]
    public void ARowThatIsNoPeakIsNamed(string row, string warning) =>
        PeakReading
            .Of($"Label,N,H,Height\nG5,109.5,8.25,15000\nA6,120.1,7.9,-300\n{row}")
            .AssertGives(Sample.TwoPeaks, warning);

    [Fact]
    public void ASumNeedsNoCaption() =>
        PeakReading.Of("N,H\n110,8\n120,7\n115,9\n345,24").AssertGives("1 110 8 ; 2 120 7 ; 3 115 9 ", "totals");

    [Theory]
    [InlineData("N,H,Size\n109.5,8.25,5", "'Size'")]
    [InlineData("N,H,Height,Height\n109.5,8.25,5,6", "only the first")]
    [InlineData("N,H,\n109.5,8.25,5", "column 3 has no heading")]
    [InlineData("Spectrum,N,H\na,109.5,8.25\nb,120.1,7.9", "several spectra")]
    public void AColumnThatIsPassedOverIsNamed(string content, string warning) =>
        PeakReading.Of(content).AssertWarns(warning);

    [Fact]
    public void ListsSideBySideAreRefused() => Sample.AssertPeaksRefused("N,H,N,H\n110,8,111,8", 1, "both mean");
}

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
}

namespace NmrAssign.Tests.Formats.NmrPipe;

public class PipePeakReaderTests
{
    [Fact]
    public void PointsAreConvertedByTheAxesRanges()
    {
        const string Content = """
            DATA X_AXIS N 1 2 109.5ppm 120.1ppm
            DATA Y_AXIS H 1 3 8.25ppm 7.9ppm
            VARS X_AXIS Y_AXIS VOL
            1 1 15000
            2 3 -300
            """;
        Assert.Equal(Sample.TwoPeaks, Sample.Peaks(Input.File(Content)));
    }

    [Theory]
    [InlineData("VARS INDEX X_AXIS Y_AXIS\n1 10.0 20.0", "in points")]
    [InlineData("VARS INDEX X_HZ Y_HZ\n1 10.0 20.0", "in Hz")]
    [InlineData("VARS INDEX X_PPM Y_PPM\n1 10.0", "VARS names 3")]
    public void BadRowsAreRefused(string content, string cause) => Sample.AssertPeaksRefused(content, 2, cause);
}

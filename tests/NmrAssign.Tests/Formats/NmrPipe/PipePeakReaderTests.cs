using NmrAssign.Tests.Formats.Peaks;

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

    [Fact]
    public void NoiseIsLeftOutAndArtifactsAreNamed()
    {
        var reading = PeakReading.OfField("spec/hsqc_type.tab");
        Assert.Equal(["1 8.1 120.1 10000000", "2 8.5 115.3 20000000", "3 8.1 120.6 400000", "5 9 125 "], reading.Peaks);
        Assert.Collection(
            reading.Warnings,
            warning =>
                Assert.Contains("line 9: 1 rows, from this one on, are noise", warning, StringComparison.Ordinal),
            warning => Assert.Contains("truncation artifacts", warning, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("VARS X_PPM Y_PPM HEIGHT VOL\nNULLVALUE -666\n8.1 120.1 -6.66e+02 -5", "1 8.1 120.1 -5", null)]
    [InlineData("VARS X_PPM Y_PPM INTENSITY\n8.1 120.1 -666", "1 8.1 120.1 -666", null)]
    [InlineData("VARS X_PPM Y_PPM SIZE\n8.1 120.1 -5", "1 8.1 120.1 ", "'SIZE'")]
    public void HeightsAreReadOrNamed(string content, string peaks, string? warning) =>
        PeakReading.Of(content).AssertGives(peaks, warning);
}

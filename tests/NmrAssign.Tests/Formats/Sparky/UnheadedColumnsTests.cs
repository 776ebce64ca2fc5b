using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.Sparky;

public class UnheadedColumnsTests
{
    [Theory]
    [InlineData("2N-H 109.5 8.25 15000\n3N-3H 120.1 7.9 -300", "2N-H")]
    [InlineData("G-1N-G-1H 109.5 8.25 15000\n?-? 120.1 7.9 -300", "G-1N-G-1H")]
    [InlineData("G5 109.5 8.25 15000\n?-? 120.1 7.9 -300", "G5")]
    [InlineData("Gly 5 109.5 8.25 15000\nAla 6 120.1 7.9 -300", "Gly 5")]
    [InlineData("1 G5N-H 109.5 8.25 15000\n2 ?-? 120.1 7.9 -300", "G5N-H")]
    [InlineData("1 109.5 8.25 15000 G5N-H\n2 120.1 7.9 -300 A6N-H", "G5N-H")]
    [InlineData("109.5 8.25 G5 15000\n120.1 7.9 A6 -300", "G5")]
    [InlineData("5 109.5 8.25 15000\n5 120.1 7.9 -300", "5")]
    [InlineData("?-? 109.5 8.25 15000 ga weak one\n?-? 120.1 7.9 -300 bx", null)]
    [InlineData("?-? 109.5 8.25 6657.6 4950.0 15000\n?-? 120.1 7.9 7302.1 4740.0 -300", null)]
    [InlineData("1,109.5,8.25,15000\n2,120.1,7.9,-300", null)]
    [InlineData(";109,5;8,25;15000\nA6;120,1;7,9;-300", null)]
    public void EveryLayoutGivesTheSamePeaks(string content, string? label)
    {
        var reading = PeakReading.Of(content);
        reading.AssertGives(Sample.TwoPeaks);
        Assert.Equal(label, reading.Table.Rows[0].Label);
    }

    [Fact]
    public void AnIndexMayBeWrittenAsADecimal() =>
        PeakReading
            .Of("0.0 109.5 8.25\n1.0 120.1 7.9\n2.0 118.2 7.5")
            .AssertGives("0 109.5 8.25 ; 1 120.1 7.9 ; 2 118.2 7.5 ");

    [Theory]
    [InlineData("?-? 109.5 8.25 20 15000\n?-? 120.1 7.9 21 -300", "Column 5 is taken for the height")]
    [InlineData("G4 1O9.5 8.25 500\nG5 109.5 8.25 15000\nA6 120.1 7.9 -300", "line 1: this line is not understood")]
    public void AGuessIsNamed(string content, string warning) =>
        PeakReading.Of(content).AssertGives(Sample.TwoPeaks, warning);

    [Fact]
    public void AColumnBeyondTheLabelsAxesIsAPositionOnlyIfStated()
    {
        const string Content = "G5N-H 109.5 8.25 45.1";
        PeakReading.Of(Content).AssertGives("1 109.5 8.25 45.1", "the labels name 2 axes");
        PeakReading.Of(Content, dimensions: 3).AssertGives("1 109.5 8.25 45.1 ");
    }

    [Theory]
    [InlineData("0 {5.H} 8.25 0.04 0.05 {5.N} 109.5 0.3 0.4", 1, "NMRView")]
    [InlineData("INDEX X_AXIS Y_AXIS X_PPM Y_PPM\n1 10.5 20.5 109.5 8.25", 1, "VARS")]
    [InlineData("foo,bar\n109.5,8.25", null, "any known format")]
    [InlineData("G5 109.5 8.25 5\nA6 12O.1 7.9 5\nA7 120.1 7.9 5", 2, "'12O.1' is not a number")]
    public void WhatIsNoPlainListIsRefused(string content, int? line, string cause) =>
        Sample.AssertPeaksRefused(content, line, cause);
}

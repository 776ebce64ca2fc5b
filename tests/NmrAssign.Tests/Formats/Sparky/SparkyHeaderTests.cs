using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.Sparky;

public class SparkyHeaderTests
{
    private const string Peak = "1 120.1 8.2 -77";

    [Theory]
    [InlineData("Assignment w1 w2 Data_Height\n?-? 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 S/N Peak Height\n?-? 120.1 8.2 9 -77")]
    [InlineData("Assignment w1 w2 Intensity (a.u.) lw1 (hz)\n?-? 120.1 8.2 -77 20.1")]
    [InlineData("Assignment w1 w2 SNR\n?-? 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 Height_298K\n?-? 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 Height Volume\n?-? 120.1 8.2 0 -77 ga")]
    [InlineData("Assignment w1 w2 Note Height\n?-? 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 Note Height\n?-? 120.1 8.2 near peak 5 -77")]
    [InlineData("Assignment\tw1\tw2\tlw1\tHeight\tlw2\n?-?\t120.1\t8.2\t\t-77\t")]
    [InlineData("Height w1 w2\n-77 120.1 8.2")]
    [InlineData("# w1 w2 Height\n1 120.1 8.2 -77")]
    [InlineData("No Assignment w1 w2 Height\n1 G5N-H 120.1 8.2 -77")]
    [InlineData("Peak 15N 1H Width Height\n------\n1 120.1 8.2 20.5 -77")]
    [InlineData("# F2# F1# F2[ppm] F1[ppm] Intensity\n1 300.5 20.5 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 Height\n#N/A 120.1 8.2 -77")]
    [InlineData("Assignment w1 w2 Height\nW1N-H 120.1 8.2 -77")]
    [InlineData("2D 1H 15N HSQC\n?-? 120.1 8.2 -77")]
    public void TheHeightIsFoundWithoutAWarning(string content) => PeakReading.Of(content).AssertGives(Peak);

    [Theory]
    [InlineData("Assignment w1 w2 Hoehe\n?-? 120.1 8.2 -77", "1 120.1 8.2 ", "'Hoehe'. If one holds the heights")]
    [InlineData("Assignment w1 w2\n?-? 120.1 8.2 -77", "1 120.1 8.2 ", "more numbers than")]
    [InlineData("Assignment      w1 w2 Height lw1\n?-? 120.1 8.2 -77", Peak, "not aligned")]
    [InlineData("Assignment w1 w2 Height S/N\n?-? 120.1 8.2 nan -77", Peak, "stands in")]
    [InlineData("Assignment w1 w2 Height\n?-? 120.1 8.2 -77\nMean 120.1 8.2 -77", Peak, "statistics")]
    public void WhatIsNotUsedIsNamed(string content, string peaks, string warning) =>
        PeakReading.Of(content).AssertGives(peaks, warning);
}

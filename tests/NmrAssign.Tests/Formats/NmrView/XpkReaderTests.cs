using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.NmrView;

public class XpkReaderTests
{
    [Fact]
    public void DeletedPeaksAreLeftOutWithAWarning()
    {
        var warnings = new List<string>();
        Assert.Equal(Sample.TwoPeaks, Sample.Peaks(Sample.File("nmrview.xpk", warnings)));
        var warning = Assert.Single(warnings);
        Assert.Contains("line 9: 1 rows, from this one on, are deleted peaks", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void UnpairedBracesAreRefused() =>
        Sample.AssertPeaksRefused("H.L H.P N.L N.P\n1 {a 8.1 {} 120", 2, "braces");

    [Theory]
    [InlineData("# H.L H.P N.L N.P int\n1 {} 8.1 {} 120.1 -5")]
    [InlineData("# H.P N.L N.P\nH.L H.P N.L N.P int\n1 {} 8.1 {} 120.1 -5")]
    [InlineData("# H.P N.L N.P\n?-? 8.1 120.1 -5")]
    public void AHeaderMayBeCommentedOut(string content) => PeakReading.Of(content).AssertGives("1 8.1 120.1 -5");

    [Fact]
    public void ACommentedHeaderAloneIsRefused() => Sample.AssertPeaksRefused("# H.P N.L N.P", null, "peak list");

    [Theory]
    [InlineData("H.L H.P N.L N.P size\n1 {} 8.1 {} 120.1 -5", "'size'")]
    [InlineData("H.L H.P N.L N.P\n1 {} 8.1 {} 120.1 -5", "more values")]
    public void AColumnThatIsPassedOverIsNamed(string content, string warning) =>
        PeakReading.Of(content).AssertWarns(warning);
}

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
}

using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Peaks;

public class PeakFormatTests
{
    [Theory]
    [InlineData("sparky.list", "G5N-H")]
    [InlineData("sparky.save", "G5N-G5H")]
    [InlineData("xeasy.peaks", "N.5 H.5")]
    [InlineData("nmrpipe.tab", "G5N-H")]
    [InlineData("nmrview.xpk", "5.N-5.HN")]
    [InlineData("nmrfx.xpk2", "5.N-5.H")]
    [InlineData("topspin.xml", "G5")]
    [InlineData("autoassign.pks", "G5")]
    [InlineData("ccpn-peaks.csv", "5GlyN-5GlyH")]
    [InlineData("named-peaks.csv", "G5")]
    [InlineData("project.nef", "G5N-? | A6N-?")]
    [InlineData("entry.str", "G5N-?")]
    [InlineData("entry21.str", "G5N-H")]
    public void EveryFormatGivesTheSamePeaks(string name, string label)
    {
        Sample.AssertReads(name, Sample.Peaks, Sample.TwoPeaks);
        Assert.Equal([label, null], Readers.PeakTable(Sample.File(name)).Rows.Select(row => row.Label));
    }

    [Theory]
    [InlineData("Dear colleague,\nhere are the peaks.", "peak list")]
    [InlineData("1 8.250 0.000 HN 5", "Use Import-ChemicalShift")]
    public void OtherFilesAreRefused(string content, string cause) => Sample.AssertPeaksRefused(content, null, cause);
}

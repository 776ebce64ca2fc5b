namespace NmrAssign.Tests.Formats.AutoAssign;

public class PksReaderTests
{
    [Fact]
    public void AListNeedsNoHeader()
    {
        var file = Input.File("1 109.500 8.250 15000 HSQC\n2 120.100 7.900 -300 HSQC\n*");
        Assert.Equal(Sample.TwoPeaks, Sample.Peaks(file));
    }
}

using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats.Sparky;

public class SparkyPeakReaderTests
{
    private const string Header = "      Assignment         w1         w2   Data Height\n\n";

    private const string BlankVolume = """
        Assignment     w1    w2    Volume   Data Height
               ?-?  120.1   8.2                      77
        """;

    [Fact]
    public void RowsKeepLabelsAndHeights()
    {
        var rows = Read(Header + "G5N-H 109.5 8.25 -1.5E+04\n?-? 120,1 7,9 300\n");
        Assert.Equal([109.5, 8.25, 120.1, 7.9], rows.SelectMany(row => row.Position));
        Assert.Equal([-15000, 300], rows.Select(row => row.Height));
        Assert.Equal(["G5N-H", null], rows.Select(row => row.Label));
    }

    [Theory]
    [InlineData("Assignment w1 w2 Volume Data Height\n?-? 120.1 8.2 9e5 ga 77", 77.0)]
    [InlineData("Assignment w1 w2 w1 (Hz) w2 (Hz) Data Height Note\n?-? 120.1 8.2 7300.1 4920.0 77 weak one", 77.0)]
    [InlineData(BlankVolume, 77.0)]
    [InlineData("Assignment w1 w2 Probability\n?-? 120.1 8.2 0.9", null)]
    [InlineData("My spectrum at 298 K\nA3N-H 120.1 8.2 77", 77.0)]
    [InlineData("120.1 8.2 77000", 77000.0)]
    public void TheHeightIsFoundAmongOtherColumns(string content, double? height)
    {
        var row = Assert.Single(Read(content));
        Assert.Equal([120.1, 8.2], row.Position);
        Assert.Equal(height, row.Height);
    }

    [Theory]
    [InlineData(Header + "?-? 120.1 8.2 5\n?-? 12O.1 8.2 5", 4, "'12O.1' is not a number")]
    [InlineData(Header + "?-? 120.1", 3, "needs 2 positions")]
    [InlineData(Header + "?-? NaN 8.2 5", 3, "not a number")]
    [InlineData(Header + "?-? 120.1 8.2 tall", 3, "the height")]
    [InlineData(Header + "?-? 120.1 8.2 5\nAssignment w1 w2 w3", 4, "another number of axes")]
    [InlineData("Assignment w1 (Hz) w2 (Hz)\n?-? 7300.1 4920.0", 1, "Hz")]
    [InlineData(Header, null, "no peaks")]
    public void BadListsAreRefusedWithTheirLine(string content, int? line, string cause) =>
        Sample.AssertPeaksRefused(content, line, cause);

    [Fact]
    public void AnyListIsReadWhole()
    {
        var anyShift = Gen.Int[-9_999, 199_999].Select(thousandths => thousandths / 1000.0);
        var anyList = anyShift.Array[3].Array[1, 30];
        anyList.ForAll(peaks =>
        {
            var lines = peaks.Select(peak => Text.Invariant($"?-?-? {peak[0]:F3}\t{peak[1]:F3}  {peak[2]:F3}\r\n"));
            var rows = Read("Assignment w1 w2 w3\r\n" + string.Concat(lines));
            Assert.Equal(peaks, rows.Select(row => row.Position));
        });
    }

    private static IReadOnlyList<PeakRow> Read(string content) => Readers.PeakTable(Input.File(content)).Rows;
}

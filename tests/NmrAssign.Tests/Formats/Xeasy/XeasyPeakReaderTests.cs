using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Xeasy;

public class XeasyPeakReaderTests
{
    private const string Header = "# Number of dimensions 2\n#INAME 1 N\n#INAME 2 H\n";

    [Fact]
    public void RowsKeepNumbersVolumesAndFurtherAssignments()
    {
        const string Rows = """
            7 120.1 8.2 1 U 4.5e+03 0.00e+00 e 0 11 12 #VC 0.6
              21 22 #VC 0.4
            9 110.0 7.5 1 U -2e3 0 e 0 0 0 0
            """;
        var rows = Readers.PeakTable(Input.File(Header + Rows)).Rows;
        Assert.Equal([7, 9], rows.Select(row => row.Id));
        Assert.Equal([4500, -2000], rows.Select(row => row.Height));
        Assert.Equal(["11 12 | 21 22", null], rows.Select(row => row.Label));
    }

    [Fact]
    public void ARepeatedRowIsAFurtherAssignment()
    {
        var rows = Readers.PeakTable(FieldFile.Read("spec/flya_repeat_N15TOCSY.peaks")).Rows;
        Assert.Equal([1, 2, 3], rows.Select(row => row.Id));
        Assert.Equal("H.3 HA2.3 N.3 | H.3 HA3.3 N.3", rows[1].Label);
    }

    [Theory]
    [InlineData("U nan nan", null)]
    [InlineData("U********** 0", null)]
    [InlineData("U-1.5e+03 0", -1500.0)]
    public void AVolumeMayBeMissingOrRunIntoItsNeighbour(string cells, double? height)
    {
        var row = Assert.Single(Readers.PeakTable(Input.File($"1 120.1 8.2 1 {cells} e 0 11 12")).Rows);
        Assert.Equal((height, "11 12"), (row.Height, row.Label));
    }

    [Fact]
    public void AListMayHaveATitleInPlaceOfItsHeader()
    {
        var file = Input.File("15N-HSQC at 298 K\n1 109.5 8.25 1 U 15000 0 e 0\n2 120.1 7.9 1 U -300 0 e 0");
        Assert.Equal(Sample.TwoPeaks, Sample.Peaks(file));
    }

    [Theory]
    [InlineData("1 120.1 8.2 55.3 1 U 1 0 e 0", "really have 2 dimensions")]
    [InlineData("x 120.1 8.2 1 U 1 0 e 0", "not a peak number")]
    public void BadRowsAreRefused(string row, string cause) => Sample.AssertPeaksRefused(Header + row, 4, cause);
}

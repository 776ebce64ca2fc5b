using System.Text;
using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

public class PeakReaderTests
{
    private const string Header = "      Assignment         w1         w2   Data Height\n\n";
    private const string Xeasy = "# Number of dimensions 2\n#INAME 1 N\n#INAME 2 H\n";

    [Fact]
    public void SparkyRowsKeepLabelsAndHeights()
    {
        var rows = Read(Header + "G5N-H 109.5 8.25 -1.5E+04\n?-? 120,1 7,9 300\n").Rows;
        Assert.Equal([109.5, 8.25, 120.1, 7.9], rows.SelectMany(row => row.Position));
        Assert.Equal([-15000, 300], rows.Select(row => row.Height));
        Assert.Equal(["G5N-H", null], rows.Select(row => row.Label));
    }

    [Theory]
    [InlineData("Assignment w1 w2 Volume Data Height\n?-? 120.1 8.2 9e5 ga 77", 77.0)]
    [InlineData("Assignment w1 w2 w1 (Hz) w2 (Hz) Data Height Note\n?-? 120.1 8.2 7300.1 4920.0 77 weak one", 77.0)]
    [InlineData(
        "Assignment     w1    w2    Volume   Data Height\n       ?-?  120.1   8.2                      77",
        77.0
    )]
    [InlineData("Assignment w1 w2 Probability\n?-? 120.1 8.2 0.9", null)]
    [InlineData("My spectrum at 298 K\nA3N-H 120.1 8.2 77", 77.0)]
    [InlineData("120.1 8.2 77000", 77000.0)]
    public void SparkyHeightIsFoundAmongOtherColumns(string content, double? height)
    {
        var row = Assert.Single(Read(content).Rows);
        Assert.Equal([120.1, 8.2], row.Position);
        Assert.Equal(height, row.Height);
    }

    [Fact]
    public void XeasyKeepsNumbersVolumesAndFurtherAssignments()
    {
        var rows = Read(
            Xeasy
                + "7 120.1 8.2 1 U 4.5e+03 0.00e+00 e 0 11 12 #VC 0.6\n  21 22 #VC 0.4\n9 110.0 7.5 1 U -2e3 0 e 0 0 0 0\n"
        ).Rows;
        Assert.Equal(
            [(7, 4500.0, "11 12 | 21 22"), (9, -2000.0, null)],
            rows.Select(row => (row.Id, row.Height!.Value, row.Label))
        );
    }

    [Theory]
    [InlineData(Header + "?-? 120.1 8.2 5\n?-? 12O.1 8.2 5", 4, "'12O.1' is not a number")]
    [InlineData(Header + "?-? 120.1", 3, "needs 2 positions")]
    [InlineData(Header + "?-? NaN 8.2 5", 3, "not a number")]
    [InlineData(Header + "?-? 120.1 8.2 tall", 3, "the height")]
    [InlineData(Header + "?-? 120.1 8.2 5\nAssignment w1 w2 w3", 4, "another number of axes")]
    [InlineData("Assignment w1 (Hz) w2 (Hz)\n?-? 7300.1 4920.0", 1, "Hz")]
    [InlineData(Header, null, "no peaks")]
    [InlineData("Dear colleague,\nhere are the peaks.", null, "peak list")]
    [InlineData(Xeasy + "1 120.1 8.2 55.3 1 U 1 0 e 0", 4, "really have 2 dimensions")]
    [InlineData(Xeasy + "x 120.1 8.2 1 U 1 0 e 0", 4, "not a peak number")]
    [InlineData(" \n", null, "empty")]
    [InlineData("UCSF NMR\0\0\0", null, "not a text file")]
    public void BadListsAreRefusedWithTheirLine(string content, int? line, string cause) =>
        Input.Refused(() => Read(content), line, cause);

    [Fact]
    public void EveryEncodingGivesTheSameText()
    {
        const string Content = "Assignment w1 w2 µ é";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        Assert.All(encodings, encoding =>
            Assert.Equal(Content, TextFile.Decode([.. encoding.GetPreamble(), .. encoding.GetBytes(Content)]))
        );
        Assert.All([.. encodings, Encoding.Latin1], encoding =>
            Assert.Equal(Content, TextFile.Decode(encoding.GetBytes(Content)))
        );
    }

    [Fact]
    public void AnySparkyListIsReadWhole() =>
        Gen.Int[-9_999, 199_999]
            .Select(value => value / 1000.0)
            .Array[3]
            .Array[1, 30]
            .ForAll(peaks =>
            {
                var lines = peaks.Select(peak => Text.Invariant($"?-?-? {peak[0]:F3}\t{peak[1]:F3}  {peak[2]:F3}\r\n"));
                Assert.Equal(
                    peaks,
                    Read("Assignment w1 w2 w3\r\n" + string.Concat(lines)).Rows.Select(row => row.Position)
                );
            });

    private static PeakTable Read(string content) => Readers.PeakTable(Input.File(content));
}

using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats.Files;

public class LimitsTests
{
    [Fact]
    public void TooLongALineIsRefused() =>
        Sample.AssertPeaksRefused("title\n" + new string('1', Limits.LineLength + 1), 2, "longer than");

    [Fact]
    public void TooLongASequenceIsRefused()
    {
        var file = Input.File(new string('M', Limits.Residues + 1));
        Input.Refused(() => Sample.Sequence(file), null, "at most");
    }

    [Fact]
    public void TooManyDimensionsAreRefused()
    {
        const int Dimensions = 17;
        var tags = string.Concat(Enumerable.Range(1, Dimensions).Select(axis => $" _nef_peak.position_{axis}"));
        var row = string.Concat(Enumerable.Repeat(" 1", Dimensions));
        Sample.AssertPeaksRefused($"loop_{tags}\n{row}", 2, "at most 16 dimensions");
    }
}

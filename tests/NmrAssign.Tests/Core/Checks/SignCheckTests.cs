using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.Checks;

public class SignCheckTests
{
    [Fact]
    public void StatesTheSignConvention()
    {
        Assert.StartsWith("CA is positive", SignsOfHncacb(height => height).Message, StringComparison.Ordinal);
        Assert.StartsWith("CA is negative", SignsOfHncacb(height => -height).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void WarnsWhenSignsAreMissing()
    {
        Assert.Equal(FindingSeverity.Warning, SignsOfHncacb(height => Math.Abs(height!.Value)).Severity);
        Assert.Equal(FindingSeverity.Warning, SignsOfHncacb(_ => null).Severity);
    }

    private static PeakListFinding SignsOfHncacb(Func<double?, double?> changeHeight)
    {
        PeakRow Change(PeakRow row) => row with { Height = changeHeight(row.Height) };

        var data = Simulated.Of().Change("HNCACB", rows => rows.Select(Change));
        return Checkup.Findings(data).Single(finding => finding is { List: "HNCACB", Check: "Signs" });
    }
}

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class AliasingTests
{
    [Fact]
    public void ListsAliasedIntoDifferentWindowsAreAssigned()
    {
        var data = AliasedLists(sweepIsStated: true);
        data.AssertSound(data.Assign(), recall: 0.9);
    }

    [Fact]
    public void UnstatedAliasingGetsASweepWidthProposed()
    {
        var result = AliasedLists(sweepIsStated: false).Assign();
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("-SweepWidth @{ N = 7.0", StringComparison.Ordinal)
            || warning.Contains("-SweepWidth @{ N = 6.9", StringComparison.Ordinal)
        );
        Assert.NotEqual(0, result.AssignedCount);
        Assert.Equal(0, result.ReliableCount);
    }

    private static Simulated AliasedLists(bool sweepIsStated)
    {
        const int NitrogenColumn = 1;
        const double Sweep = 7;
        return Simulated
            .Of()
            .Alias("15N", NitrogenColumn, low: 116, Sweep, sweepIsStated)
            .Alias("HNCO", NitrogenColumn, low: 109, Sweep, sweepIsStated)
            .Alias("HNCACB", NitrogenColumn, low: 123, Sweep, sweepIsStated)
            .Alias("CBCA", NitrogenColumn, low: 109, Sweep, sweepIsStated);
    }
}

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class AliasingTests
{
    [Fact]
    public void ListsAliasedIntoDifferentWindowsAreAssigned()
    {
        var data = Simulated
            .Of()
            .Alias("15N", 1, 116, 7)
            .Alias("HNCO", 1, 109, 7)
            .Alias("HNCACB", 1, 123, 7)
            .Alias("CBCA", 1, 109, 7);
        data.AssertSound(data.Assign(), 0.9);
    }

    [Fact]
    public void UnstatedAliasingGetsASweepWidthProposed()
    {
        var result = Simulated
            .Of()
            .Alias("15N", 1, 116, 7, false)
            .Alias("HNCO", 1, 109, 7, false)
            .Alias("HNCACB", 1, 123, 7, false)
            .Alias("CBCA", 1, 109, 7, false)
            .Assign();
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("-SweepWidth @{ N = 7.0", StringComparison.Ordinal)
            || warning.Contains("-SweepWidth @{ N = 6.9", StringComparison.Ordinal)
        );
        Assert.Equal(0, result.ReliableCount);
    }
}

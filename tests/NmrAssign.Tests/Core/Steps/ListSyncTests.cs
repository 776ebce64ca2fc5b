using NmrAssign.Steps;

namespace NmrAssign.Tests.Core.Steps;

public class ListSyncTests
{
    [Fact]
    public void EachNitrogenAxisGetsItsOwnOffset()
    {
        var data = Simulated.Of("HSQC HNCO HNN").Move("HNN", 0.03, 0.3, -0.2);
        var axes = ListSync.Of(data.Lists, new RunContext(), Assert.Fail).Lists[2].Axes;
        Assert.Equal(-0.03, axes[0].Offset, tolerance: 0.005);
        Assert.Equal(-0.3, axes[1].Offset, tolerance: 0.04);
        Assert.Equal(0.2, axes[2].Offset, tolerance: 0.04);
    }
}

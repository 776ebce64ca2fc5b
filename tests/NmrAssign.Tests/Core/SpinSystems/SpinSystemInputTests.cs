using NmrAssign.SpinSystems;

namespace NmrAssign.Tests.Core.SpinSystems;

public class SpinSystemInputTests
{
    [Fact]
    public void OnlyHighDimensionalListsCountAsApsy()
    {
        Assert.False(SpinSystemInput.HasApsy(Simulated.Of().Lists));
        Assert.True(SpinSystemInput.HasApsy(Simulated.Of("HSQC APSY-HACANH").Lists));
    }
}

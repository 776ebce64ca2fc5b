using NmrAssign.Engines;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published;

public class ThinDataTests
{
    [Theory]
    [InlineData(MethodNames.Garant)]
    [InlineData(MethodNames.Gana)]
    public void ChainsThatLinkByChanceAreNotReliable(string method)
    {
        var letters = Simulated.Letters + string.Concat(Simulated.Letters.Reverse());
        var data = Simulated.Of("HSQC HNCA HNcoCA", new SimulationSettings(Scatter: 2), letters: letters);

        var result = MethodCatalog.Assign(method, data.Request());

        var wrong = result.Residues.Where(residue =>
            residue.H is { } shift && Math.Abs(shift - data.True(residue.Number, "H")) > 0.05
        );
        Assert.NotEmpty(wrong);
        Assert.DoesNotContain(wrong, residue => residue.Reliable);
    }
}

using NmrAssign.Engines.Default;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class SparseDataTests
{
    [Fact]
    public void SparseListsGiveFewerCallsNotWrongOnes()
    {
        var data = Simulated.Of(settings: new SimulationSettings(MissingFraction: 0.4));
        data.AssertSound(data.Assign(), 0.6);
    }

    [Theory]
    [InlineData("15N-NOESY")]
    [InlineData("C(CO)NH")]
    public void FurtherListsAddLinks(string extra)
    {
        var data = Simulated.Of("HSQC HNCA " + extra, new SimulationSettings(MissingFraction: 0.2));
        var without = BackboneEngine.Assign(data.Request() with { Lists = [.. data.Lists.Take(2)] });
        var with = BackboneEngine.Assign(data.Request());
        Assert.True(
            with.ReliableCount > without.ReliableCount + 3,
            $"{with.ReliableCount} against {without.ReliableCount}"
        );
        data.AssertSound(with, 0.75, ChemicalShift.ReliableProbability);
    }

    [Fact]
    public void PriorShiftsDecideWhatCAAloneCannot()
    {
        var data = Simulated.Of("HSQC HNCA", new SimulationSettings(0.3));
        var result = DefaultEngine.Assign(data.Request() with { Prior = data.Truth });
        Assert.True(result.ReliableCount > data.Assign().ReliableCount + 5);
        data.AssertSound(result, 0.9);
    }
}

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
        data.AssertSound(data.Assign(), recall: 0.6);
    }

    [Theory]
    [InlineData("15N-NOESY")]
    [InlineData("C(CO)NH")]
    public void FurtherListsAddLinks(string extra)
    {
        var data = Simulated.Of("HSQC HNCA " + extra, new SimulationSettings(MissingFraction: 0.2));
        var withoutExtra = BackboneEngine.Assign(data.Request() with { Lists = [.. data.Lists.Take(2)] });
        var withExtra = BackboneEngine.Assign(data.Request());

        var gained = withExtra.ReliableCount - withoutExtra.ReliableCount;
        Assert.True(gained > 3, $"{withExtra.ReliableCount} against {withoutExtra.ReliableCount}");
        data.AssertSound(withExtra, recall: 0.75, reliablePrecision: ChemicalShift.ReliableProbability);
    }

    [Fact]
    public void TheReferencingOfCIsFoundFromAnHncoAlone()
    {
        var result = Simulated.Of().Move("HNCO", 0, 0, 3).Assign();
        Assert.Equal(3, result.Sample.Offset.Carbonyl, 0.5);
    }

    [Fact]
    public void PriorShiftsDecideWhatCAAloneCannot()
    {
        var data = Simulated.Of("HSQC HNCA", new SimulationSettings(MissingFraction: 0.3));
        var withPrior = DefaultEngine.Assign(data.Request() with { Prior = data.Truth });

        Assert.True(withPrior.ReliableCount > data.Assign().ReliableCount + 5);
        data.AssertSound(withPrior, recall: 0.9);
    }
}

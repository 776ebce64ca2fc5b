using NmrAssign.Engines.Default;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class ReferencingTests
{
    [Fact]
    public void EachListMayBeMisreferencedDifferently()
    {
        var data = Simulated.Of().Move("HNCACB", 0, 0, -2.5).Move("CBCA", 0, 0, 1.2);
        var result = data.Assign();
        Assert.Equal(
            -3.7,
            result.Corrections.Single(correction => correction is { List: "CBCAcoNH", Axis: "C" }).Value,
            0.1
        );
        data.AssertSound(result, 0.95);
    }

    [Fact]
    public void ADeuteratedTrosySampleIsAssigned()
    {
        var data = Simulated.Of(settings: new SimulationSettings(Deuterated: true)).Move("", -0.06, 0.6, 0);
        var result = DefaultEngine.Assign(data.Request() with { Deuterated = true });
        Assert.Equal(0, result.Corrections.FirstOrDefault(correction => correction.Axis == "CA/CB")?.Value ?? 0, 0.4);
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.9, 1);
    }
}

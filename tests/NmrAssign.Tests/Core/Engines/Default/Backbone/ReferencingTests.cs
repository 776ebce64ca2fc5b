using NmrAssign.Engines.Default;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class ReferencingTests
{
    [Fact]
    public void MisreferencedCarbonIsFoundAndKept()
    {
        const double Error = -2.7;
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH").Move("", 0, 0, Error);
        var result = data.Assign();

        var referencing = result.Corrections.Single(correction => correction.Kind == "Referencing");
        Assert.Equal(Error, referencing.Value, 0.4);
        Assert.Equal(data.True(11, "CB") + Error, result.Residues[10].CB!.Value, 0.2);
        Assert.InRange(data.Score(result).Recall!.Value, 0.95, 1);
    }

    [Fact]
    public void EachListMayBeMisreferencedDifferently()
    {
        var data = Simulated.Of().Move("HNCACB", 0, 0, -2.5).Move("CBCA", 0, 0, 1.2);
        var result = data.Assign();

        var offset = result.Corrections.Single(correction => correction is { List: "CBCAcoNH", Axis: "C" });
        Assert.Equal(-2.5 - 1.2, offset.Value, 0.1);
        data.AssertSound(result, recall: 0.95);
    }

    [Fact]
    public void ADeuteratedTrosySampleIsAssigned()
    {
        var data = Simulated.Of(settings: new SimulationSettings(Deuterated: true)).Move("", -0.06, 0.6, 0);
        var result = DefaultEngine.Assign(data.Request() with { Deuterated = true });

        // The isotope effect must not be taken for a referencing error.
        Assert.Equal(0, result.Sample.Offset.Aliphatic, 0.4);
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.9, 1);
    }
}

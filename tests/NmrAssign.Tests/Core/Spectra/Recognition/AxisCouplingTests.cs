using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class AxisCouplingTests
{
    [Theory]
    [InlineData("13C-NOESY")]
    [InlineData("HCCH-TOCSY")]
    [InlineData("CCH-TOCSY")]
    [InlineData("4D-CN-NOESY")]
    public void TheBondedAxisIsToldFromTheData(string experiment)
    {
        var rows = Simulated
            .Of(experiment)
            .Lists[0]
            .Peaks.Select(peak => peak.Row with { Position = [.. peak.Position.Reverse()] });
        var list = new PeakListRecognition(
            new("x", "x", [.. rows], []),
            new(Simulated.Experiment(experiment)),
            [],
            Assert.Fail
        ).Recognise();
        Assert.Equal(list.Experiment.Axes.Reverse(), list.Axes.Select(axis => axis.Name));
    }
}

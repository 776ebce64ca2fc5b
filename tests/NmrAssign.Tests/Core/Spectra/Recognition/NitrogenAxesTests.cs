using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class NitrogenAxesTests
{
    [Theory]
    [InlineData("HNN", "asyn_hnn")]
    [InlineData("HNN", "HN(CA)N")]
    [InlineData("HNN", "hNcaNNH")]
    [InlineData("HNN", "hncannhgpwg3d")]
    [InlineData("HNN", "ghnnA")]
    [InlineData("HN(C)N", "HNCN")]
    [InlineData("HN(C)N", "ghncn")]
    [InlineData("(H)N(COCA)NH", "hNcocaNH")]
    [InlineData("(H)N(COCA)NH", "hncocannhgp3d")]
    public void StripsTellTheAxesInAnyOrder(string experiment, string name)
    {
        var peaks = Simulated.Of(experiment).Lists[0].Peaks;
        int[][] orders =
        [
            [0, 1, 2],
            [0, 2, 1],
            [1, 0, 2],
            [1, 2, 0],
            [2, 0, 1],
            [2, 1, 0],
        ];
        foreach (var order in orders)
        {
            var rows = peaks.Select(peak => peak.Row with { Position = [.. order.Select(k => peak.Position[k])] });
            var list = Recognise(new PeakTable(name, name, [.. rows], Titles: []), new());
            Assert.Equal(experiment, list.Experiment.Name);
            Assert.Equal(order, list.Axes.Select(axis => axis.ExperimentAxis));
        }
    }

    [Fact]
    public void WithoutStripsTheOrderIsNotGuessed()
    {
        var peaks = Simulated.Of("HN(C)N", new(NoiseFraction: 0)).Lists[0].Peaks;
        var rows = peaks.Select(peak => peak.Row).Where(row => Math.Abs(row.Position[1] - row.Position[2]) > 0.3);
        Input.Refused(() => Recognise(new PeakTable("hncn", "hncn", [.. rows], Titles: []), new()), null, "-AxisOrder");
    }

    [Fact]
    public void BothAxesShareASweepWidthThatHoldsBoth()
    {
        var once = Simulated.Of("HNN").Alias("HNN", column: 1, low: 112, sweep: 14);
        var twice = once.Alias("HNN", column: 2, low: 112, sweep: 14);
        double? SweepOfNeighbour(Simulated data)
        {
            var table = new PeakTable("hnn", "hnn", [.. data.Lists[0].Peaks.Select(peak => peak.Row)], Titles: []);
            return Recognise(table, new(SweepWidths: [("N", 14)])).Axes[2].SweepWidth;
        }

        Assert.Null(SweepOfNeighbour(once));
        Assert.Equal(14, SweepOfNeighbour(twice));
    }

    private static PeakList Recognise(PeakTable table, PeakListSettings settings) =>
        new PeakListRecognition(table, settings, ExperimentCatalog.BuiltIn, Assert.Fail).Recognise();
}

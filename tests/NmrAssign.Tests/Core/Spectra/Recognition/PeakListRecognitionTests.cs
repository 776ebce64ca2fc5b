using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class PeakListRecognitionTests
{
    [Theory]
    [InlineData("hncacb", "HNCACB")]
    [InlineData("CBCA(CO)NH", "CBCA(CO)NH")]
    [InlineData("ubq_HNcoCA_600", "HN(CO)CA")]
    [InlineData("HNcaCB", "HN(CA)CB")]
    [InlineData("hncacb", "HN(CA)CB")]
    [InlineData("hnco_calmodulin", "HNCO")]
    [InlineData("trosy_hncaco", "HN(CA)CO")]
    [InlineData("trhncocacbgp3d", "CBCA(CO)NH")]
    [InlineData("CBCANH", "HNCACB")]
    [InlineData("hbha_co_nh", "HBHA(CO)NH")]
    [InlineData("HA(CACO)NH", "HA(CACO)NH")]
    [InlineData("15N-TROSY", "15N-HSQC")]
    [InlineData("hsqc", "15N-HSQC")]
    [InlineData("hsqc", "13C-HSQC")]
    [InlineData("my_TOCSY", "4D-HC(CCO)NH")]
    public void NameAndDataGiveTheExperimentAndAxes(string name, string experiment)
    {
        var list = Recognise(ReversedTable.Of(experiment, name));
        Assert.Equal(experiment, list.Experiment.Name);
        Assert.Equal(list.Experiment.Axes.Reverse(), list.Axes.Select(axis => axis.Name));
    }

    [Fact]
    public void TheHeaderNamesTheExperimentToo()
    {
        var table = ReversedTable.Of("HNcoCA", "list3") with { Titles = ["HNCOCA"] };
        Assert.Equal("HN(CO)CA", Recognise(table).Experiment.Name);
    }

    [Theory]
    [InlineData("HNCO", "list3", "Say which with -Experiment")]
    [InlineData("HNCO", "hnca", "do not fit a HNCA")]
    [InlineData("HNCACB", "hnca", "-Experiment")]
    [InlineData("HNCA", "hsqc", "has 2 dimensions")]
    [InlineData("HNCA", "hnca_or_hncoca", "several experiments")]
    public void DoubtNamesTheParameterThatSettlesIt(string experiment, string name, string cause) =>
        Input.Refused(() => Recognise(ReversedTable.Of(experiment, name)), null, cause);

    [Fact]
    public void AlikeAxesNeedAnOrder()
    {
        var pathway = new Pathway([new("H", 0), new("N", 0), new("N", -1)], 0.9, 1);
        var hnn = new Experiment("HNN", aliases: [], description: "", axes: ["H", "N", "Nprev"], [pathway]);
        var table = new PeakTable("x", "x", [new(1, [8.1, 120, 118]), new(2, [8.3, 118, 121])], Titles: []);
        Input.Refused(() => Recognise(table, new PeakListSettings(hnn)), null, "-AxisOrder");

        var list = Recognise(table, new PeakListSettings(hnn, AxisOrder: ["H", "Nprev", "N"]));
        Assert.Equal(118, list.Peaks[0].N);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("N")]
    [InlineData("15N")]
    public void SweepWidthsGoByNumberOrNucleus(string key)
    {
        var list = Recognise(ReversedTable.Of("HNCO", "hnco"), new PeakListSettings(SweepWidths: [(key, 7)]));
        Assert.Equal([null, 7, null], list.Axes.Select(axis => axis.SweepWidth));
    }

    [Fact]
    public void ASweepWidthForNoAxisIsRefused()
    {
        var settings = new PeakListSettings(SweepWidths: [("4", 7)]);
        Input.Refused(() => Recognise(ReversedTable.Of("HNCO", "hnco"), settings), null, "-SweepWidth '4'");
    }

    private static PeakList Recognise(PeakTable table, PeakListSettings? settings = null) =>
        new PeakListRecognition(table, settings ?? new(), ExperimentCatalog.BuiltIn, _ => { }).Recognise();
}

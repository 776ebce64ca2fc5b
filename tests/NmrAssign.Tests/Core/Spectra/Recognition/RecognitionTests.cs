using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class RecognitionTests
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
        var list = Recognise(Table(experiment, name));
        Assert.Equal(experiment, list.Experiment.Name);
        Assert.Equal(list.Experiment.Axes.Reverse(), list.Axes.Select(axis => axis.Name));
    }

    [Fact]
    public void TheHeaderNamesTheExperimentToo() =>
        Assert.Equal("HN(CO)CA", Recognise(Table("HNcoCA", "list3") with { Titles = ["HNCOCA"] }).Experiment.Name);

    [Theory]
    [InlineData("HNCO", "list3", "Say which with -Experiment")]
    [InlineData("HNCO", "hnca", "do not fit a HNCA")]
    [InlineData("HNCACB", "hnca", "-Experiment")]
    [InlineData("HNCA", "hsqc", "has 2 dimensions")]
    [InlineData("HNCA", "hnca_or_hncoca", "several experiments")]
    public void DoubtNamesTheParameterThatSettlesIt(string experiment, string name, string cause) =>
        Input.Refused(() => Recognise(Table(experiment, name)), null, cause);

    [Fact]
    public void AlikeAxesNeedAnOrder()
    {
        var pathway = new Pathway([new("H", 0), new("N", 0), new("N", -1)], 0.9, 1);
        var settings = new PeakListSettings(new Experiment("HNN", [], "", ["H", "N", "Nprev"], [pathway]));
        var table = new PeakTable("x", "x", [new(1, [8.1, 120, 118]), new(2, [8.3, 118, 121])], []);
        Input.Refused(() => Recognise(table, settings), null, "-AxisOrder");
        Assert.Equal(118, Recognise(table, settings with { AxisOrder = ["H", "Nprev", "N"] }).Peaks[0].N);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("N")]
    [InlineData("15N")]
    public void SweepWidthsGoByNumberOrNucleus(string key) =>
        Assert.Equal(
            [null, 7, null],
            Recognise(Table("HNCO", "hnco"), new(SweepWidths: [(key, 7)])).Axes.Select(axis => axis.SweepWidth)
        );

    [Fact]
    public void ASweepWidthForNoAxisIsRefused() =>
        Input.Refused(() => Recognise(Table("HNCO", "hnco"), new(SweepWidths: [("4", 7)])), null, "-SweepWidth '4'");

    private static PeakTable Table(string experiment, string name) =>
        new(
            name,
            name,
            [
                .. Simulated
                    .Of(experiment)
                    .Lists[0]
                    .Peaks.Select(peak => peak.Row with { Position = [.. peak.Position.Reverse()] }),
            ],
            []
        );

    private static PeakList Recognise(PeakTable table, PeakListSettings? settings = null) =>
        new PeakListRecognition(table, settings ?? new(), ExperimentCatalog.BuiltIn, _ => { }).Recognise();
}

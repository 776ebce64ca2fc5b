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
    [InlineData("ghn_co", "HNCO")]
    [InlineData("ghn_co_caA", "HN(CO)CA")]
    [InlineData("ghn_ca_co", "HN(CA)CO")]
    [InlineData("gcbca_co_nhP", "CBCA(CO)NH")]
    [InlineData("gcbca_nh", "HNCACB")]
    [InlineData("gc_co_nh", "C(CO)NH")]
    [InlineData("ghc_co_nh", "H(CCO)NH")]
    [InlineData("ghnha", "HNHA")]
    [InlineData("hnhbgp3d", "HNHB")]
    [InlineData("gnoesyNhsqc", "15N-NOESY")]
    [InlineData("gnoesyChsqc", "13C-NOESY")]
    [InlineData("gChmqc", "13C-HSQC")]
    [InlineData("gNfhsqc", "15N-HSQC")]
    [InlineData("trosy_hncacbgp3d", "HNCACB")]
    [InlineData("hccconhgp3d2", "H(CCO)NH")]
    [InlineData("hccconhgp3d3", "C(CO)NH")]
    [InlineData("hcchcogp3d", "HCCH-COSY")]
    [InlineData("hcchdigp3d", "H(C)CH-TOCSY")]
    [InlineData("dipsihsqcf3gpsi3d", "15N-TOCSY")]
    [InlineData("noesyhsqcetf3gp3d", "15N-NOESY")]
    [InlineData("mlevhsqcetf3gp3d", "15N-TOCSY")]
    [InlineData("methyl_trosy", "13C-HSQC")]
    [InlineData("13C_sample_hsqc", "15N-HSQC")]
    [InlineData("13C15N_noesy", "13C-NOESY")]
    [InlineData("relaxin_hsqc_t1", "15N-HSQC")]
    [InlineData("cconh_tocsy", "C(CO)NH")]
    [InlineData("HNCACB_i-1", "CBCA(CO)NH")]
    [InlineData("hncaco_prev", "HNCO")]
    [InlineData("HNCA_i_i-1", "HNCA")]
    [InlineData("hnca_mini-1", "HNCA")]
    [InlineData("H[N[co[ca[Cali]]]]", "HN(COCA)CB")]
    [InlineData("hnca_after_hncacb", "HNCA")]
    public void NameAndDataGiveTheExperimentAndAxes(string name, string experiment)
    {
        var list = Recognise(ReversedTable.Of(experiment, name));
        Assert.Equal(experiment, list.Experiment.Name);
        Assert.Equal(list.Experiment.Axes.Reverse(), list.Axes.Select(axis => axis.Name));
    }

    [Theory]
    [InlineData("15N-NOESY", "x", "15N-NOESY")]
    [InlineData("13C-NOESY", "x", "13C-NOESY")]
    [InlineData("13C-NOESY-aro", "x", "13C-NOESY-aro")]
    [InlineData("13C-NOESY-aro", "noesy", "13C-NOESY")]
    [InlineData("HNHA", "x", "HNHA")]
    public void AmidesAndAromaticsAreToldApart(string simulated, string name, string recognised) =>
        Assert.Equal(recognised, Recognise(ReversedTable.Of(simulated, name)).Experiment.Name);

    [Fact]
    public void AnHsqcOfAromaticsIsNoHsqcOfAmides()
    {
        var table = new PeakTable("hsqc", "hsqc", [new(1, [7.1, 132]), new(2, [6.8, 118]), new(3, [7.3, 131])], []);
        Assert.Equal("13C-HSQC", Recognise(table).Experiment.Name);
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
    [InlineData("4D-CN-NOESY", "hncacb", "has 3 dimensions")]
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

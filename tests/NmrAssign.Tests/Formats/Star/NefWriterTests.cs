using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats.Star;

public class NefWriterTests
{
    [Theory]
    [InlineData("15N-HSQC", "N H", "1 2 onebond false")]
    [InlineData("HNCA", "C N H", "2 3 onebond false; 1 2 jcoupling .")]
    [InlineData("C(CO)NH", "H N C", "1 2 onebond false; 2 3 relayed true")]
    [InlineData("H(CCO)NH", "H N Hali", "1 2 onebond false; 2 3 relayed true")]
    [InlineData("15N-NOESY", "Hnoe N H", "2 3 onebond false; 1 3 through-space false")]
    [InlineData("(H)CCH-TOCSY", "H C Ctocsy", "1 2 onebond false; 2 3 relayed false")]
    [InlineData("COSY", "H1 H2", "1 2 jcoupling .")]
    [InlineData("4D-CN-NOESY", "H N Cnoe Hnoe", "1 2 onebond false; 3 4 onebond false; 1 4 through-space false")]
    [InlineData("APSY-HNCOCA", "H N C CA", "1 2 onebond false; 2 3 jcoupling .; 3 4 jcoupling .")]
    [InlineData("APSY-CBCACONH", "CB CA C N H", "4 5 onebond false; 1 2 jcoupling .; 2 3 jcoupling .; 3 4 jcoupling .")]
    public void TransfersFollowThePathway(string experiment, string axisOrder, string expected) =>
        Assert.Equal(expected, Transfers(Simulated.Experiment(experiment), axisOrder));

    [Fact]
    public void AUsersOwnExperimentHasTheTransfersOfItsPathway()
    {
        var experiment = ExperimentReader.Read(FieldFile.Read("spec/custom_noe.yaml"));

        Assert.Equal("1 2 onebond false; 1 3 through-space false", Transfers(experiment, "H N Hroe"));
    }

    [Fact]
    public void TheNameOfAnExperimentSaysNothingOfItsTransfers()
    {
        var experiment = new Experiment("no-NOESY", [], "", ["H1", "H2"], Simulated.Experiment("COSY").Pathways);

        Assert.Equal("1 2 jcoupling .", Transfers(experiment, "H1 H2"));
    }

    [Fact]
    public void OnlyAnAliasedAxisHasFoldingAndAWidth()
    {
        var file = Nef(Written.EmptyList(Simulated.Experiment("HSQC"), "H N", aliasedAxis: "N"));

        var axes = Written.Columns(
            file,
            "nef_spectrum_dimension",
            "axis_unit spectral_width folding absolute_peak_positions"
        );

        Assert.Equal("ppm . . true; ppm 22.5 circular false", axes);
    }

    [Theory]
    [InlineData(0, "1; 3")]
    [InlineData(7, "7; 9")]
    public void PeakNumbersAreKeptUnlessTheyStartBelowOne(int first, string expected)
    {
        var spectrum = Written.EmptyList(Simulated.Experiment("HSQC"), "H N").Spectrum;
        PeakRow[] rows = [new(first, [8, 120], null, null), new(first + 2, [7, 110], null, null)];

        var file = Nef(LabelledList.Of(PeakList.Of(spectrum, rows)));

        Assert.Equal(expected, Written.Columns(file, "nef_peak", "peak_id"));
    }

    private static string Transfers(Experiment experiment, string axisOrder) =>
        Written.Columns(
            Nef(Written.EmptyList(experiment, axisOrder)),
            "nef_spectrum_dimension_transfer",
            "dimension_1 dimension_2 transfer_type is_indirect"
        );

    private static TextFile Nef(LabelledList list) =>
        Written.Peaks([list], Written.AssignmentOf(ProteinSequence.FromLetters("GA")), "x.nef").Single();
}

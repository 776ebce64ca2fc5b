using NmrAssign.Formats.Xeasy;

namespace NmrAssign.Tests.Formats.Xeasy;

public class CyanaHeaderWriterTests
{
    [Fact]
    public void APeakListStartsWithCyanasHeader()
    {
        var list = Written.EmptyList(Simulated.Experiment("15N-NOESY"), "H N Hnoe");

        var file = Written.Peaks([list], assignment: null, "x.peaks").Single();

        Assert.Equal(
            "# Number of dimensions 3\n#FORMAT xeasy3D\n#INAME 1 HN\n#INAME 2 N\n#INAME 3 H\n"
                + "#SPECTRUM N15NOESY HN N H\n",
            file.Content
        );
    }

    [Theory]
    [InlineData("15N-HSQC", "N H", "N15HSQC N H")]
    [InlineData("HNCACB", "C N H", "CBCANH C N HN")]
    [InlineData("CBCA(CO)NH", "H C N", "CBCAcoNH HN C N")]
    [InlineData("HBHA(CO)NH", "HAB N H", "HBHAcoNH H N HN")]
    [InlineData("H(CCO)NH", "H N Hali", "HCcoNH HN N H")]
    [InlineData("13C-NOESY-aro", "Hnoe H C", "C13NOESY H HC C")]
    [InlineData("H(C)CH-TOCSY", "H C Htocsy", "HCCHTOCSY HC C H")]
    [InlineData("(H)CCH-TOCSY", "Ctocsy C H", "CCHTOCSY C2 C1 H1")]
    [InlineData("NOESY", "H1 H2", "NOESY H1 H2")]
    [InlineData("APSY-HNCOCA", "H N C CA", "APSYHNCOCA H N C CA")]
    public void SpectraAndAxesHaveCyanasNames(string experiment, string axisOrder, string expected)
    {
        var spectrum = Written.EmptyList(Simulated.Experiment(experiment), axisOrder).Spectrum;

        Assert.EndsWith($"#SPECTRUM {expected}\n", CyanaHeaderWriter.Write(spectrum), StringComparison.Ordinal);
    }
}

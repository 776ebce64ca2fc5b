namespace NmrAssign.Tests.Formats.Xeasy;

public class XeasyHeaderTests
{
    private const string Noesy = "spec/noe_cyanaformat_N15NOESY.peaks";
    private const string Format = "#CYANAFORMAT hHN";

    [Theory]
    [InlineData("#CYANAFORMAT HhN", "H,Hnoe,N", null)]
    [InlineData("#CYANAFORMAT Hhn", "Hnoe,H,N", null)]
    [InlineData("#SPECTRUM N15NOESY HN H N", "H,Hnoe,N", null)]
    [InlineData("#SPECTRUM N15NOESY H HN N", "Hnoe,H,N", null)]
    [InlineData("#SPECTRUM N15NOESY H1 H2 N1", "H,Hnoe,N", null)]
    [InlineData("#TOLERANCE 0.03 0.03 0.4", "Hnoe,H,N", null)]
    [InlineData("#CYANAFORMAT HN", "Hnoe,H,N", "passed over")]
    public void TheHeaderSaysWhichProtonIsBonded(string line, string order, string? warning)
    {
        var read = ImportedLists.OfField(Noesy, Format, line);
        Assert.Equal(order, read.AxisOrder);
        read.AssertWarns(warning);
    }

    [Fact]
    public void TheStatedExperimentOutranksTheName()
    {
        var read = ImportedLists.OfField(Noesy, Format, "#SPECTRUM N15TOCSY H HN N");
        Assert.Equal("15N-TOCSY", read.Only.Experiment.Name);
        read.AssertWarns("the header says 15N-TOCSY");
    }
}

namespace NmrAssign.Tests.Formats.Star;

public class EmbeddedTextTests
{
    private const string Quoted = "star21-quoted-text/entry.str";

    [Theory]
    [InlineData(">>")]
    [InlineData("> ")]
    [InlineData("  ")]
    public void AQuotedEntryIsRead(string mark)
    {
        var first = ImportedLists.OfField(Quoted, ">>", mark).Only.Peaks[0];
        Assert.Equal([176.21, 121.37, 8.214], first.Position);
        Assert.Equal(1000, first.Height);
    }

    [Fact]
    public void TheFrameMayListTheAxesInAnotherOrder()
    {
        var read = ImportedLists.OfField("aromatic-carbon-taken-for-nitrogen/entry.str", "1 C", "4 C");
        Assert.Equal("C,Hnoe,H", read.AxisOrder);
        read.AssertWarns(null);
    }

    [Fact]
    public void ErrorsNameTheLineOfTheOuterFile() =>
        Input.Refused(() => ImportedLists.OfField(Quoted, "117.92", "ll7.92"), 13, "'ll7.92'");
}

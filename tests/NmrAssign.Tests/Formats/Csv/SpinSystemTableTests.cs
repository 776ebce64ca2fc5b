namespace NmrAssign.Tests.Formats.Csv;

public class SpinSystemTableTests
{
    [Fact]
    public void AColumnThatIsNoAtomIsWarnedOf()
    {
        var warnings = new List<string>();
        var file = Input.File("Name;H (ppm);ca(I-1);CAm\na;7,9;45,2;55", warnings: warnings);
        Assert.Equal("a H=7.90 CA-1=45.20", Sample.SpinSystems(file));
        Assert.Contains("'CAm'", Assert.Single(warnings), StringComparison.Ordinal);
    }
}

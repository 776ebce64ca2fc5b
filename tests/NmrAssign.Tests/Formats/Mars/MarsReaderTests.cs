using NmrAssign.Formats.Mars;

namespace NmrAssign.Tests.Formats.Mars;

public class MarsReaderTests
{
    [Theory]
    [InlineData("  N H CA CO-1 CB\nPR_1 120.5 8.2 - 176.1 33")]
    [InlineData("# id N HN CA C-1 CB\n\nPR_1 120,5 8,2 - 176,1 33")]
    [InlineData("\tN\tH\tCA\tCO-1\tCB\nPR_1\t120.5\t8.2\t\t176.1\t33")]
    public void ColumnsFollowTheHeader(string content)
    {
        var system = Assert.Single(MarsReader.Read(Input.File(content)));
        Assert.Equal(
            ("PR_1", 8.2, 120.5, null, 176.1, 33.0),
            (system.Id, system.H, system.N, system.CA, system.PreviousC, system.CB)
        );
    }

    [Theory]
    [InlineData("N H CA\na 120 8", 2, "needs a name and 3 values")]
    [InlineData("N H CA\na 120 8 55\na 121 8 56", 3, "already used on line 2")]
    [InlineData("N H CA\na 8 120 55", 2, "cannot be the shift of N")]
    [InlineData("N H CA\na 120 8 0", 2, "write - for a missing value")]
    [InlineData("N H CA CA\na 120 8 55 56", 1, "two columns are CA")]
    [InlineData("N H CA Foo\na 120 8 55 56", 1, "'Foo' is not an atom")]
    [InlineData("a 120 8 55", 1, "a header")]
    public void BadTablesAreRefused(string content, int line, string cause) =>
        Input.Refused(() => MarsReader.Read(Input.File(content)), line, cause);

    [SharedTheory]
    [InlineData("CS4_cFTO", 115, 855)]
    [InlineData("mars_shifts.txt", 78, 677)]
    public void RealTablesAreReadWhole(string name, int rows, int values)
    {
        var systems = MarsReader.Read(Shared.File("formats/mars/" + name));
        Assert.Equal((rows, values), (systems.Count, systems.Sum(system => system.Shifts.Count)));
    }
}

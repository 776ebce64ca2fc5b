namespace NmrAssign.Tests.Formats.Shifts;

public class SpinSystemFormatTests
{
    private const string Unassigned = "@12 H=7.90 N=120.10 CA-1=45.20";

    [Theory]
    [InlineData("mars.tab", Unassigned)]
    [InlineData("spins.csv", Unassigned)]
    [InlineData("project.nef", "5 H=8.25; 6 HB=1.35; " + Unassigned)]
    public void EveryFormatGivesTheSameSystem(string name, string expected) =>
        Sample.AssertReads(name, Sample.SpinSystems, expected);
}

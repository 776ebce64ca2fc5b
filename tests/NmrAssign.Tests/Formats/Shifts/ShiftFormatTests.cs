using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Shifts;

public class ShiftFormatTests
{
    [Theory]
    [InlineData("project.nef")]
    [InlineData("entry.str")]
    [InlineData("entry21.str")]
    [InlineData("bare.bmrb")]
    [InlineData("xeasy.prot")]
    [InlineData("sparky.shifts")]
    [InlineData("ppm.out")]
    [InlineData("talos.tab")]
    [InlineData("shiftx.out")]
    [InlineData("ucbshift.csv")]
    [InlineData("ccpn-shifts.txt")]
    public void EveryFormatGivesTheSameShifts(string name) =>
        Sample.AssertReads(name, Sample.Shifts, "5 H 8.25; 6 HB% 1.35");

    [Theory]
    [InlineData("xeasy.prot", "line 2: 1 rows, from this one on, have no shift")]
    [InlineData("ccpn-shifts.txt", "line 4: 1 rows, from this one on, are not assigned")]
    public void RowsAreLeftOutOnlyWithAWarning(string name, string warning)
    {
        var warnings = new List<string>();
        Readers.Shifts(Sample.File(name, warnings));
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void OneOfSeveralChainsCanBePicked()
    {
        var file = Input.File(Sample.Text("project.nef").Replace("A 6 ALA HB", "B 6 ALA HB"));
        Assert.Equal(6, Assert.Single(Readers.Shifts(file, chain: "B")).Residue);
    }
}

using NmrAssign.Tests.Formats.Sequences;

namespace NmrAssign.Tests.Formats.NmrPipe;

public class TalosSequenceTests
{
    [Theory]
    [InlineData("", "M4 G5 A6", null)]
    [InlineData("DATA FIRST_RESID 3", "M3 G4 A5", "residue 5 is G here")]
    public void TheNumberingIsCheckedAgainstTheRows(string firstLine, string expected, string? warning)
    {
        var warnings = new List<string>();
        var content = Sample.Text("talos.tab").Replace("DATA FIRST_RESID 4", firstLine);
        Assert.Equal(expected, Sample.Sequence(Input.File(content, warnings: warnings)));
        Warnings.AssertOnly(warning, warnings);
    }
}

using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats.Projects;

public class DecisionsReaderTests
{
    private const string Version1 = """
        # Decisions from an NmrAssign report. Pass this file to -Fixed.
        version: 1
        fixed:
          - { residue: "S2", shifts: { H: 8.250, N: 115.500 } }
        exclude:
          - { residue: "E3", spinSystem: "PR_7" }
        """;

    [Fact]
    public void Version1IsRead()
    {
        var knowledge = DecisionsReader.Read(Input.File(Version1), Helix.Sequence);

        Assert.Equal((2, 115.5), knowledge.Pins.Select(pin => (pin.Residue, pin.What.Shifts["N"])).Single());
        Assert.Equal((3, "PR_7"), knowledge.Exclusions.Select(item => (item.Residue, item.What.Id)).Single());
    }

    [Theory]
    [InlineData("version: 1", "version: 2", 2, "later version")]
    [InlineData("S2", "A2", 4, "Check the numbering")]
    [InlineData("exclude:", "exlude:", 5, "exclude")]
    public void AFaultIsNamedWithItsLine(string right, string wrong, int line, string cause) =>
        Input.Refused(
            () => DecisionsReader.Read(Input.File(Version1.Replace(right, wrong)), Helix.Sequence),
            line,
            cause
        );
}

using NmrAssign.Formats.Gana;

namespace NmrAssign.Tests.Formats.Gana;

public class GanaGroupReaderTests
{
    private const string TwoGroups = """
        My groups
        SSGroup 7
        121.4 8.31
        56.1 30.2 0
        56.1 41.0 0
        58.3 63.9 1
        54.0 63.9 1

        109.2 8.02
        58.3 63.9 0
        45.2 0 1

        """;

    [Fact]
    public void AlternativesBecomeReadings()
    {
        var file = Input.File(TwoGroups);
        Assert.True(GanaGroupReader.Recognises(file));
        var groups = GanaGroupReader.Read(file);
        Assert.Equal([("SSGroup7", 4), ("SSGroup2", 1)], groups.Select(group => (group.Id, group.Readings.Count)));
        Assert.Equal((121.4, 8.31, 58.3, 30.2), (groups[0].N, groups[0].H, groups[0].CA, groups[0].PreviousCB));
        Assert.Equal(45.2, groups[1].CA);
        Assert.Null(groups[1].CB);
    }

    [Fact]
    public void ATableIsNotRecognised() =>
        Assert.False(GanaGroupReader.Recognises(Input.File("N H CA\n1 120.1 8.2 56.0\n2 118.0 7.9 54.2\n")));

    [Theory]
    [InlineData("121.4 8.31\n56.1 30.2 2\n", 2, "flag")]
    [InlineData("8.31 121.4\n56.1 30.2 0\n", 1, "cannot be the shift of N")]
    [InlineData("121.4 8.31\n56.1 30.2 0\n56.1 30.2\n", 3, "cannot be the shift of N")]
    [InlineData("a\n121.4 8.31\na\n120.0 8.0\n", 4, "already used")]
    public void FaultsNameTheirLine(string content, int line, string cause) =>
        Input.Refused(() => GanaGroupReader.Read(Input.File(content)), line, cause);
}

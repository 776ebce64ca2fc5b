using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Star;

public class StarSequenceReaderTests
{
    [Fact]
    public void TheFirstOfSeveralChainsIsReadWithAWarning()
    {
        var warnings = new List<string>();
        var file = Input.File(Sample.Text("project.nef").Replace("3 A 6", "3 B 6"), warnings: warnings);
        Assert.Equal("A", Readers.Sequence(file, name: "B").Letters);
        Assert.Empty(warnings);

        Assert.Equal("MG", Readers.Sequence(file).Letters);
        Assert.Contains("('A', 'B')", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void InsertionCodesNeedANewNumbering()
    {
        var file = Input.File(Sample.Text("project.nef").Replace("3 A 6 ", "3 A 5B "));
        Input.Refused(() => Readers.Sequence(file), 8, "-FirstResidue");
        Assert.Equal("MGA", Readers.Sequence(file, firstResidue: 1).Letters);
    }
}

using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Star;

public class NefSequenceReaderTests
{
    [Fact]
    public void EachBreakIsWarnedOf()
    {
        var warnings = new List<string>();
        Readers.Sequence(FieldFile.Read("spec/nef_break.nef", warnings));
        Assert.Collection(
            warnings,
            warning => Assert.Contains("break between residues 2 and 3", warning, StringComparison.Ordinal),
            warning => Assert.Contains("break between residues 4 and 5", warning, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void TheIndexOrdersTheResidues()
    {
        var warnings = new List<string>();
        Assert.Equal("M1 A2 G3 S4", Sample.Sequence(FieldFile.Read("spec/nef_index_order.nef", warnings)));
        Assert.Empty(warnings);
    }
}

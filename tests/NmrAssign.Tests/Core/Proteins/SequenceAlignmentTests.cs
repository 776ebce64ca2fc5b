using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Proteins;

public class SequenceAlignmentTests
{
    [Fact]
    public void AlignmentBridgesGapsAndIgnoresOverhangs()
    {
        var counterparts = SequenceAlignment.Align(target: "MKWDAYPPSLTFEI", other: "HHMKWDAYSLTFEIHH");

        Assert.Equal([2, 3, 4, 5, 6, 7, -1, -1, 8, 9, 10, 11, 12, 13], counterparts);
    }

    [Fact]
    public void AnInsertionInTheOtherSequenceIsSkipped()
    {
        var counterparts = SequenceAlignment.Align(target: "MKWDAYSLTFEI", other: "MKWDAYPPSLTFEI");

        Assert.Equal([0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13], counterparts);
    }
}

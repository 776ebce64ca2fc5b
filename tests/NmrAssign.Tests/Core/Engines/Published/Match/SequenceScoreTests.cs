using NmrAssign.Engines.Published.Match;

namespace NmrAssign.Tests.Core.Engines.Published.Match;

public class SequenceScoreTests
{
    [Theory]
    [InlineData(4, 0.1)]
    [InlineData(40, 0.75)]
    public void TheLargestZIsWhereTheUpperTailMeetsTheThreshold(double freedom, double threshold)
    {
        var largestZ = SequenceScore.LargestZ(freedom, SequenceScore.Deviate(threshold));

        Assert.Equal(threshold, SequenceScore.F(largestZ, freedom), tolerance: 0.005);
    }
}

using NmrAssign.Engines.Published.Match;

namespace NmrAssign.Tests.Core.Engines.Published.Match;

public class EliteBufferTests
{
    private const int Empty = -1;

    [Theory]
    [InlineData(new[] { 7, 7, 7, 3 }, 7)]
    [InlineData(new[] { Empty, 0, 0 }, 0)]
    [InlineData(new[] { 7, 7, 3, 4 }, null)]
    [InlineData(new[] { 7, 7, Empty, Empty }, null)]
    [InlineData(new[] { Empty, Empty }, null)]
    public void AnAssignmentNeedsMoreThanHalfOfAllIndividuals(int[] systemInEach, int? accepted)
    {
        var individuals = Array.ConvertAll(systemInEach, system => new EliteIndividual([system], Cycles: 1));

        Assert.Equal(accepted, new EliteBuffer(individuals).MajorityAt(position: 0));
    }
}

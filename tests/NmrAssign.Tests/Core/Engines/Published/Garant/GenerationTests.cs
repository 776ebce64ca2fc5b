using NmrAssign.Engines.Published.Garant;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class GenerationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(25)]
    public void RanksAreDrawnAsThePaperSays(int rank)
    {
        const int Population = 25;
        const int Draws = 20_000;
        var random = new RunContext().RandomStream(0);

        var hits = Enumerable.Range(0, Draws).Count(_ => Generation.DrawRank(Population, random) == rank - 1);

        var expected = Math.Sqrt(rank / (double)Population) - Math.Sqrt((rank - 1) / (double)Population);
        Assert.Equal(expected, hits / (double)Draws, tolerance: 0.01);
    }
}

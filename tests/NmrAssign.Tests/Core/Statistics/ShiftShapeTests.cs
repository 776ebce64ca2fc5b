using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Statistics;

public class ShiftShapeTests
{
    [Theory]
    [InlineData(BackboneVector.CA, BackboneVector.CA)]
    [InlineData(BackboneVector.CA, BackboneVector.CB)]
    public void TheCovarianceIsThatOfTheDraws(int first, int second)
    {
        var shape = ShiftStatistics.Classes['A'].First().Shape;
        var random = new RunContext().RandomStream(0);
        var draws = Collections.Make(50_000, _ => shape.Draw(random));

        var sampled = draws.Average(draw => draw[first] * draw[second]);

        Assert.InRange(sampled / shape.Covariance(first, second), 0.93, 1.07);
    }
}

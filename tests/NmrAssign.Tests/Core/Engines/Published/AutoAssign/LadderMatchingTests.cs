using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Engines.Published.AutoAssign;

public class LadderMatchingTests
{
    [Fact]
    public void TheScoreFollowsEquationTwo()
    {
        var designated = (LinkShifts.None with { CA = 50 }, LinkShifts.None with { CA = 56 });
        var standardDeviation = Math.Sqrt(18);
        var matching = new LadderMatching([designated], new AutoAssignSettings().Tolerance, offset: default);

        var match = matching.Match(LinkShifts.None with { CA = 53, CB = 19 }, LinkShifts.None with { CA = 53.3 });

        Assert.Equal(1, match.Rungs);
        Assert.Equal(Math.Exp(-0.3 / standardDeviation), match.Score, precision: 9);
    }
}

using NmrAssign.Engines;

namespace NmrAssign.Tests.Core.Results.Comparison;

public class AssignedShiftsTests
{
    [Theory]
    [InlineData(MethodNames.Mba)]
    [InlineData(MethodNames.AutoAssign)]
    public void AResultWithoutSpinSystemsIsScoredByItsShifts(string method)
    {
        double ValineTyping(string calls) =>
            Scores.Measure(WrittenResult.Parse(calls), method, reference: null, Assert.Fail).Residues[2].Typing;

        var likeValine = ValineTyping("3 CA 62.5, 3 CB 32.5");
        var likeLeucine = ValineTyping("3 CA 55, 3 CB 41");
        Assert.True(likeValine > likeLeucine, $"{likeValine} against {likeLeucine}");
    }
}

using NmrAssign.Engines.Published.Gana;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published.Gana;

public class GanaEngineTests
{
    private static readonly Simulated Protein = Simulated.Of("HSQC");

    [Theory]
    [InlineData(nameof(GroupErrors.None))]
    [InlineData(nameof(GroupErrors.FalsePositives))]
    [InlineData(nameof(GroupErrors.FalseNegatives))]
    [InlineData(nameof(GroupErrors.LinkingErrors))]
    [InlineData(nameof(GroupErrors.Combined))]
    public void AssignsUnderEachErrorModel(string errors)
    {
        var score = Protein.Score(Assign(Enum.Parse<GroupErrors>(errors)));

        Assert.True(score.Amides!.Recall > 0.95, score.ToString());
        Assert.True(score.Atoms!.Precision > 0.95, score.ToString());
    }

    [Fact]
    public void TheScoreOfAnAssignmentIsItsFitness()
    {
        var result = Assign(GroupErrors.None);

        var score = GanaScore.PerResidue(result).Sum(residue => residue.Typing + residue.Link);

        Assert.True(score > 0);
        Assert.Equal($"Round 1: {score}", result.Details["Fitness"][0]);
    }

    private static Assignment Assign(GroupErrors errors)
    {
        var groups = GroupSimulator.Simulate(Protein.Sequence, Protein.Truth, errors, seed: 1);
        var request = new AssignmentRequest(Protein.Sequence, new RunContext()) { SpinSystems = groups };
        return GanaEngine.Assign(request, new GanaSettings { Generations = 30 });
    }
}

using NmrAssign.Engines.Published.Gana;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published.Gana;

public class GanaTests
{
    private static readonly Simulated Protein = Simulated.Of("HSQC");

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(7)]
    public void AssignsUnderEachErrorModel(int errors)
    {
        var score = Protein.Score(Assign((GroupErrors)errors));
        Assert.True(score.Amides!.Recall > 0.95 && score.Atoms!.Precision > 0.95, score.ToString());
    }

    [Fact]
    public void TheScoreOfAnAssignmentIsItsFitness()
    {
        var result = Assign(GroupErrors.None);
        Assert.Equal(
            $"Round 1: {GanaScore.PerResidue(result).Sum(part => part.Typing + part.Link)}",
            result.Details["Fitness"][0]
        );
    }

    [Theory]
    [InlineData('A', 52, 26.3, true)]
    [InlineData('A', 52, 26.5, false)]
    [InlineData('A', 52, 13.4, false)]
    [InlineData('K', 71, 32, false)]
    [InlineData('V', 71, 32, true)]
    [InlineData('G', 45, 30, false)]
    [InlineData('G', 56, double.NaN, false)]
    public void RangesAreThoseOfTableOneWidened(char type, double alpha, double beta, bool holds) =>
        Assert.Equal(holds, ShiftRanges.Hold(type, LinkShifts.None with { CA = alpha, CB = beta }, default));

    [Fact]
    public void TheErrorModelsAddAlternativesAndBoundedErrors()
    {
        var (plain, shifted) = (Groups(GroupErrors.None), Groups(GroupErrors.LinkingErrors));
        Assert.All(plain, group => Assert.Single(group.Readings));
        Assert.InRange(
            plain.Zip(shifted, (first, second) => Math.Abs(first.Previous.CA - second.Previous.CA)).Max(),
            0.05,
            0.2001
        );
        Assert.InRange(
            Groups(GroupErrors.FalseNegatives).Count(group => group.Readings.Count == 4),
            plain.Count / 4,
            3 * plain.Count / 4
        );
    }

    private static List<SpinSystem> Groups(GroupErrors errors) =>
        GroupSimulator.Simulate(Protein.Sequence, Protein.Truth, errors, seed: 1);

    private static Assignment Assign(GroupErrors errors) =>
        GanaEngine.Assign(
            new AssignmentRequest(Protein.Sequence, new RunContext()) { SpinSystems = Groups(errors) },
            new() { Generations = 30 }
        );
}

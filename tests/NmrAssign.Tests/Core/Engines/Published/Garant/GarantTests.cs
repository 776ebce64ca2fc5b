using NmrAssign.Engines;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Formats.Csv;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class GarantTests
{
    private const string Peptide = "MKVDAGSLTFEI";
    private static readonly GarantSettings Quick = new() { Population = 20, GenerationsPerStep = 3 };

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY")]
    [InlineData(Simulated.Usual)]
    public void GarantAssignsAndRepeatsOnAnyThreadCount(string experiments)
    {
        var data = Simulated.Of(experiments, letters: Peptide);
        var result = Evolution.Assign(data.Request(new RunContext { ThrottleLimit = 1 }), Quick);
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.8, 1);
        Assert.All(result.Shifts, shift => Assert.Null(shift.Probability));
        Assert.Equal(
            ShiftTable.Write(result.Shifts),
            ShiftTable.Write(Evolution.Assign(data.Request(new RunContext { ThrottleLimit = 3 }), Quick).Shifts)
        );
    }

    [Fact]
    public void GarantGrowsTheBackboneInAFewGenerations()
    {
        var data = Simulated.Of();
        var result = Evolution.Assign(
            data.Request(),
            new GarantSettings
            {
                Population = 20,
                Schedule = [2, 2, 1, 0.5, 0],
                GenerationsPerStep = 3,
            }
        );
        Assert.InRange(data.Score(result).Amides!.Recall!.Value, 0.9, 1);
    }

    [Fact]
    public void RanksAreDrawnAsThePaperSays()
    {
        var random = new RunContext().RandomStream(0);
        var draws = Enumerable.Range(0, 20000).Select(_ => Generation.DrawRank(25, random)).ToList();
        Assert.All([1, 2, 25], rank =>
            Assert.Equal(
                Math.Sqrt(rank / 25.0) - Math.Sqrt((rank - 1) / 25.0),
                draws.Count(drawn => drawn == rank - 1) / 20000.0,
                0.01
            )
        );
    }

    [Fact]
    public void EquationThirteenAgreesWithAHandCalculation() =>
        Assert.Equal(-Math.Log(0.01 + (0.99 / (10 * 48.394))), MutualInformation.Relation(0.005, 0.005, 10, 100), 1e-4);

    [Fact]
    public void TheMutualInformationPrefersTheBetterAssignmentAndAddsUpOverAtoms()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY", letters: Peptide);
        AssignmentScore Score(GarantSettings settings) =>
            Scores.Measure(Evolution.Assign(data.Request(), settings), Scores.MutualInformation, null, Assert.Fail);
        var good = Score(Quick);
        Assert.True(
            good.Total > 1.1 * Score(Quick with { Population = 2, Schedule = [2], GenerationsPerStep = 1 }).Total
        );
        Assert.Equal(good.Total, good.AtomScores.Sum(atom => atom.Total), 1e-6);
    }
}

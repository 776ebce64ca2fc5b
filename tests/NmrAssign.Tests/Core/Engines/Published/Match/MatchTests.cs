using NmrAssign.Engines.Published.Match;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published.Match;

public class MatchTests
{
    [Theory]
    [InlineData("APSY-HNCOCANH")]
    [InlineData("APSY-HNCOCA APSY-HNCACO")]
    [InlineData("APSY-HACANH APSY-HACACONH APSY-CBCACONH")]
    [InlineData(Simulated.Usual)]
    public void AssignsCleanLists(string experiments)
    {
        var data = Simulated.Of(experiments, new SimulationSettings(0, 0, Scatter: 0.5));
        var score = data.Score(MatchEngine.Assign(data.Request(), new())).Amides!;
        Assert.True(score.Recall > 0.9 && score.Precision > 0.97, score.ToString());
    }

    [Theory]
    [InlineData(0.9, 50, 0.75, 0.9)]
    [InlineData(1.5, 75, 0.75, 0.85)]
    [InlineData(2.0, 125, 0.8, 0.75)]
    [InlineData(2.5, 200, 0.85, 0.6)]
    [InlineData(4.0, 500, 0.85, 0.6)]
    public void ControlsFollowTableOne(double ambiguity, int size, double threshold, double share) =>
        Assert.Equal(
            new ControlParameters(ambiguity, size, threshold, share, 0.1),
            ControlParameters.Calibrate(ambiguity, new())
        );

    [Theory]
    [InlineData(4, 0.1)]
    [InlineData(40, 0.75)]
    public void TheLargestZIsWhereTheUpperTailMeetsTheThreshold(double freedom, double threshold) =>
        Assert.Equal(
            threshold,
            SequenceScore.F(SequenceScore.LargestZ(freedom, SequenceScore.Deviate(threshold)), freedom),
            0.005
        );

    [Fact]
    public void AnUnconnectedSystemIsListedAsDeleted()
    {
        var data = Simulated
            .Of("APSY-HNCOCANH", new SimulationSettings(0, 0))
            .Change("APSY", rows =>
                rows.Append(rows.First() with { Id = 999, Position = [10.9, 135, 176, 56, 101, 5.9] })
            );
        var result = MatchEngine.Assign(data.Request(), new());
        Assert.Contains(
            $"{result.Unassigned.Single(system => system.H > 10.8)}: connects to no other",
            result.Details["Deleted"]
        );
    }

    [Fact]
    public void TheEliteNeedAMajority()
    {
        var data = Simulated.Of("APSY-HNCOCANH", new SimulationSettings(0, 0), letters: "MSKGTADLPSKGTADL");
        var result = MatchEngine.Assign(data.Request(), new());
        Assert.All(result.Residues.Where(residue => residue.SpinSystem is not null), residue =>
            Assert.Matches("^(5[1-9]|[6-9].|100)%", residue.Reason)
        );
        Assert.Equal(result.Unassigned.Count, result.Details["Deleted"].Count + result.Details["Oscillating"].Count);
    }

    [Fact]
    public void InputWithoutLinksIsRefused() =>
        Assert.Contains(
            "connect",
            Assert
                .Throws<NmrDataException>(() => MatchEngine.Assign(Simulated.Of("APSY-HNCOCA").Request(), new()))
                .Message
        );
}

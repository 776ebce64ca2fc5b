using NmrAssign.Engines.Published.Match;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published.Match;

public class MatchEngineTests
{
    private const string SixDimensional = "APSY-HNCOCANH";

    private static readonly SimulationSettings Complete = new(MissingFraction: 0, NoiseFraction: 0);

    [Theory]
    [InlineData(SixDimensional)]
    [InlineData("APSY-HNCOCA APSY-HNCACO")]
    [InlineData("APSY-HACANH APSY-HACACONH APSY-CBCACONH")]
    [InlineData(Simulated.Usual)]
    public void AssignsCleanLists(string experiments)
    {
        var data = Simulated.Of(
            experiments,
            new SimulationSettings(MissingFraction: 0, NoiseFraction: 0, Scatter: 0.5)
        );

        var score = data.Score(Assign(data)).Amides!;

        Assert.True(score.Recall > 0.9, score.ToString());
        Assert.True(score.Precision > 0.97, score.ToString());
    }

    [Fact]
    public void AnUnconnectedSystemIsListedAsDeleted()
    {
        double[] farFromAll = [10.9, 135, 176, 56, 101, 5.9];
        var data = Simulated
            .Of(SixDimensional, Complete)
            .Change("APSY", rows => rows.Append(rows.First() with { Id = 999, Position = farFromAll }));

        var result = Assign(data);

        var unconnected = result.Unassigned.Single(system => system.H > 10.8);
        Assert.Contains($"{unconnected}: connects to no other", result.Details["Deleted"]);
        AssertUnassignedAreListed(result);
    }

    [Fact]
    public void TheEliteNeedAMajority()
    {
        // The Pro residues cut out two fragments of the same sequence, over whose places the elite are divided.
        var data = Simulated.Of(SixDimensional, Complete, letters: "MPSKGTADLPSKGTADLPGVTGSIAG");

        var result = Assign(data);

        var calls = result.Residues.Where(residue => residue.SpinSystem is not null).ToList();
        Assert.Contains(calls, call => call.Reason!.Contains("the elite individuals disagree"));
        Assert.All(calls, call => Assert.Matches("^(5[1-9]|[6-9].|100)% of the elite", call.Reason));
        AssertUnassignedAreListed(result);
    }

    [Fact]
    public void InputWithoutLinksIsRefused()
    {
        var data = Simulated.Of("APSY-HNCOCA");

        var error = Assert.Throws<NmrDataException>(() => Assign(data));

        Assert.Contains("connect", error.Message);
    }

    private static void AssertUnassignedAreListed(Assignment result) =>
        Assert.Equal(result.Unassigned.Count, result.Details["Deleted"].Count + result.Details["Oscillating"].Count);

    private static Assignment Assign(Simulated data) => MatchEngine.Assign(data.Request(), new MatchSettings());
}

using NmrAssign.Engines.Published.Match;

namespace NmrAssign.Tests.Core.Engines.Published.Match;

public class ControlParametersTests
{
    [Theory]
    [InlineData(0.9, 50, 0.75, 0.9)]
    [InlineData(1.2, 67, 0.75, 0.9)]
    [InlineData(1.5, 75, 0.75, 0.85)]
    [InlineData(1.75, 124, 0.75, 0.85)]
    [InlineData(2.0, 125, 0.8, 0.75)]
    [InlineData(2.25, 206, 0.8, 0.75)]
    [InlineData(2.5, 200, 0.85, 0.6)]
    [InlineData(2.75, 330, 0.85, 0.6)]
    [InlineData(4.0, 500, 0.85, 0.6)]
    public void ControlsFollowTableOne(double ambiguity, int populationSize, double threshold, double share)
    {
        var expected = new ControlParameters(ambiguity, populationSize, threshold, share, CandidateThreshold: 0.1);

        Assert.Equal(expected, ControlParameters.Calibrate(ambiguity, new MatchSettings()));
    }
}

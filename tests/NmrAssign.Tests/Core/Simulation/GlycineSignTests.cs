namespace NmrAssign.Tests.Core.Simulation;

public class GlycineSignTests
{
    /// <summary>Residue 9 is a Gly.</summary>
    [Theory]
    [InlineData("HNN", 9, 8, -1)]
    [InlineData("HNN", 9, 9, -1)]
    [InlineData("HNN", 9, 10, 1)]
    [InlineData("HNN", 10, 9, 1)]
    [InlineData("HNN", 10, 10, 1)]
    [InlineData("HN(C)N", 9, 10, 1)]
    [InlineData("HN(C)N", 10, 10, -1)]
    [InlineData("HN(C)N", 10, 11, -1)]
    public void APeakRelayedByAGlycineIsInverted(string experiment, int amide, int shown, int sign)
    {
        var data = Simulated.Of(experiment, new(MissingFraction: 0, NoiseFraction: 0));
        double[] place = [data.True(amide, "H"), data.True(amide, "N"), data.True(shown, "N")];
        var peak = data.Lists[0].Peaks.MinBy(peak => peak.Position.Zip(place, (a, b) => Math.Abs(a - b)).Sum())!;
        Assert.Equal(sign, Math.Sign(peak.Height!.Value));
    }
}

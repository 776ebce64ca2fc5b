using NmrAssign.Engines;
using NmrAssign.Results.Comparison;

namespace NmrAssign.Tests.Core.Results.Comparison;

public class ConsensusTests
{
    /// <param name="results">Parted by |, each as <see cref="WrittenResult.Parse"/> reads it.</param>
    [Theory]
    [InlineData("2 CA 56.0 !|2 CA 56.2", 1, "LYS2.CA 56.100 !")]
    [InlineData("2 CA 56.0|2 CA 56.2|2 CA 56.1", 1, "LYS2.CA 56.100")]
    [InlineData("2 CA 56.0 !|2 CA 58.0", 1, "")]
    [InlineData("2 CA 56.0 !|2 CA 56.0 !|2 CA 58.0", 1, "LYS2.CA 56.000")]
    [InlineData("2 CA 56.0 !, 3 CA 62.0|2 CA 56.0", 2, "LYS2.CA 56.000 !")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90|2 HBx 1.92, 2 HBy 1.72", 2, "LYS2.HB2 1.710, LYS2.HB3 1.910")]
    [InlineData("2 H 8.0 !, 2 N 120 !, 2 CA 56 !|2 H 8.0 !, 2 N 125 !", 1, "")]
    [InlineData("2 H 8.0 !, 2 N 120 !|4 H 8.0 !, 4 N 120 !", 1, "")]
    [InlineData("2 H 8.0 !, 2 N 120 !|2 H 8.0, 2 N 120|4 H 8.0, 4 N 120", 1, "LYS2.H 8.000, LYS2.N 120.000")]
    public void AMergedCallNeedsAMajorityAndIsReliableOnlyIfVouchedForAndUndisputed(
        string results,
        int leastVotes,
        string expected
    )
    {
        var merged = Consensus.Merge([.. results.Split('|').Select(WrittenResult.Parse)], leastVotes);
        var calls = merged.Shifts.Select(shift => shift.Reliable ? $"{shift} !" : $"{shift}");
        Assert.Equal(expected, string.Join(", ", calls));
    }

    [Fact]
    public void MergesThreeMethods()
    {
        var data = Simulated.Of();
        string[] methods = [MethodNames.Bayesian, MethodNames.AutoAssign, MethodNames.Mba];
        var results = methods.Select(method => MethodCatalog.Assign(method, data.Request()));
        var merged = Consensus.Merge([.. results], leastVotes: 1);

        Assert.InRange(data.Score(merged).Recall!.Value, 0.9, 1);
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), merged.Peaks.Count);
        Assert.InRange(merged.Peaks.Count(peak => peak.IsExplained), 0.75 * merged.Peaks.Count, merged.Peaks.Count);
        Assert.NotEmpty(merged.Unassigned);
        Assert.DoesNotContain(merged.Unassigned, system =>
            merged.Residues.Any(residue => residue.SpinSystem == system)
        );
    }
}

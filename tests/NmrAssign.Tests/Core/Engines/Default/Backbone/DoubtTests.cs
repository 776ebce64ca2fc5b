using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class DoubtTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DataThatDoNotFitAreReportedAndNothingIsReliable(bool wrongSequence)
    {
        var data = Simulated.Of();
        var result = (
            wrongSequence
                ? data with
                {
                    Sequence = ProteinSequence.FromLetters(string.Concat(Simulated.Letters.Reverse())),
                }
                : data with
                {
                    Lists = [.. data.Lists.Take(3), Simulated.Of(seed: 2).Lists[3]],
                }
        ).Assign();
        Assert.Contains(result.Warnings, warning => warning.Contains("do not fit", StringComparison.Ordinal));
        Assert.DoesNotContain(result.Shifts, shift => shift.Reliable);
    }

    [Fact]
    public void EveryDoubtfulResidueHasAReason()
    {
        var doubtful = Simulated
            .Of("HSQC HNCA", new SimulationSettings(0.3))
            .Assign()
            .Residues.Skip(1)
            .Where(residue => residue is { Reliable: false, Type: not "PRO" })
            .ToList();
        Assert.All(doubtful, residue => Assert.False(string.IsNullOrEmpty(residue.Reason)));
        Assert.Contains(doubtful, residue => residue.Reason!.Contains("No link to i-1", StringComparison.Ordinal));
    }
}

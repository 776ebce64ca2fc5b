namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class DataFitTests
{
    [Fact]
    public void AWrongSequenceIsReportedAndNothingIsReliable()
    {
        var reversed = ProteinSequence.FromLetters(string.Concat(Simulated.Letters.Reverse()));
        var data = Simulated.Of() with { Sequence = reversed };
        AssertDistrusted(data.Assign(), "do not fit the sequence");
    }

    [Fact]
    public void AListOfAnotherSampleIsReportedAndNothingIsReliable()
    {
        var data = Simulated.Of();
        var foreignList = Simulated.Of(seed: 2).Lists[3];
        var mixed = data with { Lists = [.. data.Lists.Take(3), foreignList] };
        AssertDistrusted(mixed.Assign(), $"do not fit: {foreignList.Name} does not match");
    }

    [Fact]
    public void AnHsqcAloneIsRefused()
    {
        var error = Assert.Throws<NmrDataException>(() => Simulated.Of("HSQC").Assign());
        Assert.Contains("links residues", error.Message, StringComparison.Ordinal);
    }

    private static void AssertDistrusted(Assignment result, string cause)
    {
        Assert.Contains(result.Warnings, warning => warning.Contains(cause, StringComparison.Ordinal));
        Assert.NotEmpty(result.Shifts);
        Assert.DoesNotContain(result.Shifts, shift => shift.Reliable);
    }
}

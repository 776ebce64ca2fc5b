namespace NmrAssign.Tests.Core.Checks;

public class ExperimentCheckTests
{
    [Theory]
    [InlineData("HSQC HNCACB", "HNCA", "HNcoCA")]
    [InlineData("HSQC CBCAcoNH", "HNcoCA", "HNCA")]
    [InlineData("HSQC HNCO", "HNCACB", "CBCAcoNH")]
    [InlineData("HSQC HNCO", "CBCAcoNH", "HNCACB")]
    [InlineData("HSQC CBCAcoNH", "HNCA", "HNCACB")]
    [InlineData("HSQC HNCACB", "HNcaCO", "HNCO")]
    [InlineData("HSQC HNCO", "HNCACB", "HN(CA)CB")]
    [InlineData("HSQC HNCACB", "HNcoCA", "CBCAcoNH")]
    public void NamesTheTrueExperiment(string others, string truly, string named)
    {
        var data = Simulated.Of($"{others} {truly}");
        var misnamed = Checkup.Misnamed(data.Lists[^1], named);

        var faults = Checkup.Faults(data with { Lists = [.. data.Lists.SkipLast(1), misnamed] });

        var fault = Assert.Single(faults, fault => fault.Check == "Experiment");
        Assert.Equal(misnamed.Name, fault.List);
        Assert.EndsWith($"It looks like a {Simulated.Experiment(truly)}.", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void HeightsThatMeanNothingDoNotMisnameAList()
    {
        var data = Simulated.Of("HSQC HNCA HNcoCA HNCO HNcaCO");
        var inverted = data.Change("HN", rows => rows.Select(row => row with { Height = 1 / row.Height }));
        Assert.Empty(Checkup.Faults(inverted));
    }
}

namespace NmrAssign.Tests.Core.Checks;

public class LinkCheckTests
{
    [Fact]
    public void ListsThatLinkNothingAreAnError()
    {
        var fault = Assert.Single(Checkup.Faults(Simulated.Of("HSQC HNCO CBCAcoNH")));
        Assert.Equal(("Links", FindingSeverity.Error), (fault.Check, fault.Severity));
    }

    [Fact]
    public void NamesTheExperimentThatWouldAddALink()
    {
        var faults = Checkup.Faults(Simulated.Of("HSQC HNCO HNCA"));
        Assert.Contains(faults, fault => fault.Advice!.EndsWith("Add HN(CA)CO.", StringComparison.Ordinal));
    }
}

namespace NmrAssign.Tests.Formats.Experiments;

public class ExperimentCatalogTests
{
    [Fact]
    public void TheDefaultEngineTakesHnhaAndHnhb()
    {
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH HNHA HNHB");
        var result = data.Assign();
        data.AssertSound(result, recall: 0.9);

        var alphas = result.Shifts.Where(shift => shift.Atom == "HA").ToList();
        var right = alphas.Count(shift => Math.Abs(shift.Shift - data.True(shift.Residue, "HA")) < 0.05);
        Assert.InRange(right, 0.7 * data.Sequence.Length, data.Sequence.Length);
    }
}

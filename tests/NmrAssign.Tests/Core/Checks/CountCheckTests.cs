namespace NmrAssign.Tests.Core.Checks;

public class CountCheckTests
{
    [Fact]
    public void CountsWhatTheSequenceGives()
    {
        // 47 amides, each with four peaks, less the CB of four Gly as the own residue and as the one before.
        var data = Simulated.Of("HSQC HNCACB").Change("HNCACB", rows => rows.Take(45));
        var fault = Assert.Single(Checkup.Faults(data), fault => fault.Check == "Count");
        Assert.Equal("45 peaks, 25% of the 180 expected from the sequence.", fault.Message);
    }
}

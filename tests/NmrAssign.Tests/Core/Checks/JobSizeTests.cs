using NmrAssign.Checks;

namespace NmrAssign.Tests.Core.Checks;

public class JobSizeTests
{
    [Theory]
    [InlineData(5_001, 10, 0, "5,001 residues,")]
    [InlineData(10, 500_001, 0, "500,001 peaks")]
    [InlineData(10, 0, 20_001, "20,001 spin systems")]
    [InlineData(5_000, 500_000, 0, "2,500,000,000 residues times peaks")]
    [InlineData(5_000, 0, 5_001, "residues times spin systems")]
    public void RefusesAJobPastALimit(int residues, int peaks, int systems, string cause) =>
        Assert.Contains(cause, Assert.Throws<NmrDataException>(() => JobSize.Check(residues, peaks, systems)).Message);

    [Theory]
    [InlineData(5_000, 100_000, 0)]
    [InlineData(1_250, 0, 20_000)]
    public void TakesAJobAtTheLimits(int residues, int peaks, int systems) =>
        Assert.Null(Record.Exception(() => JobSize.Check(residues, peaks, systems)));
}

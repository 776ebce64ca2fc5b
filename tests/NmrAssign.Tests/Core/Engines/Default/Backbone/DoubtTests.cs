using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class DoubtTests
{
    [Fact]
    public void EveryDoubtfulResidueHasAReason()
    {
        var result = Simulated.Of("HSQC HNCA", new SimulationSettings(MissingFraction: 0.3)).Assign();
        var withAmide = result.Residues.Where((_, position) => result.Sequence.HasAmide(position));
        var doubtful = withAmide.Where(residue => !residue.Reliable).ToList();

        Assert.All(doubtful, residue => Assert.False(string.IsNullOrEmpty(residue.Reason)));
        Assert.Contains(doubtful, residue => residue.Reason!.Contains("No link to i-1", StringComparison.Ordinal));
    }
}

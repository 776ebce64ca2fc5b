namespace NmrAssign.Tests.Core.Engines.Default.AllAtom;

public class AllAtomEngineTests
{
    private const string Peptide = "MKVDAGSLTFEI";

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY", 0.9)]
    [InlineData("HSQC HNCACB CBCAcoNH C(CO)NH HBHAcoNH HCCH-TOCSY", 0.85)]
    [InlineData("COSY TOCSY NOESY", 0.85)]
    [InlineData("15N-NOESY 4D-CC-NOESY 4D-CN-NOESY", 0.85)]
    public void AnyMixOfSpectraGivesAllAtoms(string experiments, double recall)
    {
        var data = Simulated.Of(experiments, letters: Peptide);
        var result = data.Assign();
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, recall, 1);
        Assert.InRange(data.Score(result).Atoms!.ReliablePrecision!.Value, 0.97, 1);
        Assert.Subset(
            result.Residues[2].Shifts.Select(shift => shift.Atom).ToHashSet(),
            new HashSet<string> { "HB", "HGx%", "HGy%" }
        );
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), result.Peaks.Count);
        Assert.InRange(
            result.Peaks.Count(peak => peak.IsExplained),
            0.75 * result.Peaks.Count,
            0.97 * result.Peaks.Count
        );
    }

    [Fact]
    public void AnAliasedCarbonAxisIsUnfolded()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY-ali", letters: Peptide).Alias("13C", 1, 40, 25);
        Assert.Equal(data.True(5, "CB"), data.Assign().Residues[4].CB!.Value, 0.3);
    }
}

namespace NmrAssign.Tests.Core.Engines.Default.AllAtom;

public class AllAtomEngineTests
{
    private const string Peptide = "MKVDAGSLTFEI";

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY", 0.9)]
    [InlineData("HSQC HNCACB CBCAcoNH C(CO)NH HBHAcoNH HCCH-TOCSY", 0.85)]
    [InlineData("COSY TOCSY NOESY", 0.85)]
    [InlineData("15N-NOESY 4D-CC-NOESY 4D-CN-NOESY", 0.85)]
    public void AnyMixOfSpectraGivesAllAtoms(string experiments, double leastRecall)
    {
        var data = Simulated.Of(experiments, letters: Peptide);

        var result = data.Assign();

        var accuracy = data.Score(result).Atoms!;
        Assert.InRange(accuracy.Recall!.Value, leastRecall, 1);
        Assert.InRange(accuracy.ReliablePrecision!.Value, 0.97, 1);

        var valineAtoms = result.Residues[2].Shifts.Select(shift => shift.Atom).ToList();
        Assert.Contains("HB", valineAtoms);
        Assert.Contains("HGx%", valineAtoms);
        Assert.Contains("HGy%", valineAtoms);

        // The lists hold noise too, which must stay unexplained.
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), result.Peaks.Count);
        var explainedShare = result.Peaks.Count(peak => peak.IsExplained) / (double)result.Peaks.Count;
        Assert.InRange(explainedShare, 0.75, 0.97);
    }

    [Fact]
    public void AnAliasedCarbonAxisIsUnfolded()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY-ali", letters: Peptide).Alias("13C", 1, 40, 25);
        var alanine = data.Assign().Residues[4];
        Assert.Equal(data.True(5, "CB"), alanine.CB!.Value, 0.3);
    }
}

using NmrAssign.Engines.Default;
using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.Results;
using NmrAssign.Spectra;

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
    public void ASideChainAmideIsFoundByTheCarbonsBesideIt()
    {
        const int Asn = 6;
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH C(CO)NH", letters: "MKVDANSLTFEI");
        var nitrogen = data.True(Asn, "ND2");
        double[] protons = [data.True(Asn, "HD21"), data.True(Asn, "HD22")];
        IEnumerable<PeakRow> WithGroup(IEnumerable<PeakRow> rows, params string[] carbons) =>
            rows.Concat(
                from proton in protons
                from carbon in carbons
                select rows.First() with
                {
                    Position = [proton, nitrogen, data.True(Asn, carbon)],
                }
            );

        var found = data.Change("CBCA", rows => WithGroup(rows, "CA", "CB")).Assign().Residues[Asn - 1].Shifts;

        Assert.Equal(nitrogen, found.Single(shift => shift.Atom == "ND2").Shift, 0.3);
        var foundProtons = found.Where(shift => shift.Atom.Begins("HD2")).Select(shift => shift.Shift);
        Assert.Equal(protons.Order(), foundProtons.Order(), (first, second) => Math.Abs(first - second) < 0.03);
    }

    [Fact]
    public void ARunThatIsCutShortKeepsTheBackbonesReliableCalls()
    {
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH C(CO)NH HCCH-TOCSY", letters: Peptide);
        var backbone = (data with { Lists = [.. data.Lists.Take(3)] }).Assign();
        var request = data.Request(new RunContext { TimeLimit = TimeSpan.Zero });

        var result = AllAtomEngine.Assign(request, backbone, new AssignmentBuilder(request, "Bayesian"));

        static IEnumerable<(int, string)> Reliable(Assignment of) =>
            of.Shifts.Where(shift => shift.Reliable).Select(shift => (shift.Residue, shift.Atom)).Order();
        Assert.False(result.IsComplete);
        Assert.NotEmpty(Reliable(result));
        Assert.Equal(Reliable(backbone), Reliable(result));
        Assert.Contains(result.Warnings, warning => warning.Contains("only the backbone's", StringComparison.Ordinal));
    }

    [Fact]
    public void TheResultIsTheSameAtAnyThreadCount()
    {
        var data = Simulated.Of("TOCSY NOESY", letters: Peptide[..8]);
        IEnumerable<(double, double?)> Calls(int threads) =>
            DefaultEngine
                .Assign(data.Request(new RunContext { ThrottleLimit = threads }))
                .Shifts.Select(shift => (shift.Shift, shift.Probability));

        Assert.Equal(Calls(threads: 1), Calls(threads: 4));
    }

    [Fact]
    public void AnAliasedCarbonAxisIsUnfolded()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY-ali", letters: Peptide).Alias("13C", 1, 40, 25);
        var alanine = data.Assign().Residues[4];
        Assert.Equal(data.True(5, "CB"), alanine.CB!.Value, 0.3);
    }
}

using NmrAssign.Engines;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Formats.Mars;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class BackboneEngineTests
{
    [Theory]
    [InlineData("HSQC HNCACB", 0.9)]
    [InlineData("HSQC HNCA HNcoCA", 0.8)]
    [InlineData("HNCO HNcaCO HNCA HNcoCA", 0.95)]
    [InlineData("HSQC HNCA HNcoCA HNcaCB HNcocaCB", 0.95)]
    [InlineData("HSQC HNCA HNcaHA HAcacoNH", 0.9)]
    [InlineData("HSQC HNCACB HNcaHA HBHAcoNH", 0.95)]
    public void AnySubsetThatCarriesLinksWorks(string experiments, double recall)
    {
        var data = Simulated.Of(experiments);
        data.AssertSound(data.Assign(), recall, reliablePrecision: 1);
    }

    [Fact]
    public void ProlinesAndGlycineProtonsComeFromTheNextStrip()
    {
        var data = Simulated.Of(Simulated.Usual + " HBHAcoNH", new SimulationSettings(0, 0));
        var result = data.Assign();

        var proline = result.Residues.First(residue => residue.Type == "PRO");
        Assert.Equal(["CA", "CB", "C", "HA"], proline.Shifts.Select(shift => shift.Atom));
        Assert.All(proline.Shifts, shift => Assert.Equal(data.True(proline.Number, shift.Atom), shift.Shift, 0.2));
        Assert.True(proline.Reliable);

        var bestResolvedGlycine = result
            .Residues.Where(residue => residue.Type == "GLY")
            .MaxBy(residue => Math.Abs(data.True(residue.Number, "HA2") - data.True(residue.Number, "HA3")))!;
        Assert.Equal(["H", "N", "CA", "C", "HAx", "HAy"], bestResolvedGlycine.Shifts.Select(shift => shift.Atom));
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), result.Peaks.Count);
    }

    [Fact]
    public void ASpinSystemWithTwoEqualPlacesIsNotReliable()
    {
        var systems = MarsReader.Read(Input.File("N H CA CB CA-1 CB-1\nonly 124 8.3 52.5 19.1 63.1 32.0"));
        var sequence = ProteinSequence.FromLetters("MPAPPAPP");
        var result = BackboneEngine.Assign(new AssignmentRequest(sequence, new RunContext()) { SpinSystems = systems });

        Assert.DoesNotContain(result.Residues, residue => residue.Reliable);
        ResidueAssignment[] alanines = [result.Residues[2], result.Residues[5]];
        Assert.All(alanines, residue =>
            Assert.InRange(residue.Probability ?? residue.Alternatives[0].Probability, 0.3, 0.7)
        );
    }

    [SharedTheory]
    [InlineData("backbone/p3a", 0.98, 0.98)]
    [InlineData("backbone/samp3-auto", 0.92, 0.97)]
    [InlineData("backbone/brucd4-4", 0.9, 0.96)]
    [InlineData("backbone/cdta-bid", 0.96, 0.98)]
    [InlineData("spins/tm1112", 0.93, 0.95)]
    public void MeasuredCasesKeepTheirAccuracy(string folder, double recall, double precision)
    {
        var request = new AssignmentRequest(Shared.Sequence(folder), new RunContext())
        {
            Lists = Shared.Lists(folder),
            SpinSystems = folder.Begins("spins") ? MarsReader.Read(Shared.File($"cases/{folder}/spins.txt")) : [],
        };
        var score = Scores.Measure(BackboneEngine.Assign(request), Scores.Model, Shared.Reference(folder), _ => { });

        Assert.InRange(score.Recall!.Value, recall, 1);
        Assert.InRange(score.Precision!.Value, precision, 1);
    }
}

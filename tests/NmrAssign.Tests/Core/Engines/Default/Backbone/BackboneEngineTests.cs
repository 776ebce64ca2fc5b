using System.Globalization;
using NmrAssign.Engines;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Formats.Csv;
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
        var score = data.Score(data.Assign());
        Assert.InRange(score.Recall!.Value, recall, 1);
        Assert.Equal(1, score.Amides!.ReliablePrecision);
    }

    [Fact]
    public void ProlinesAndGlycineProtonsComeFromTheNextStrip()
    {
        var data = Simulated.Of(Simulated.Usual + " HBHAcoNH", new SimulationSettings(0, 0));
        var result = data.Assign();
        var (proline, glycine) = (
            result.Residues[15],
            result
                .Residues.Where(residue => residue.Type == "GLY")
                .Best(residue => Math.Abs(data.True(residue.Number, "HA2") - data.True(residue.Number, "HA3")))!
        );
        Assert.Equal(["CA", "CB", "C", "HA"], proline.Shifts.Select(shift => shift.Atom));
        Assert.All(proline.Shifts, shift => Assert.Equal(data.True(16, shift.Atom), shift.Shift, 0.2));
        Assert.True(proline.Reliable);
        Assert.Equal(["H", "N", "CA", "C", "HAx", "HAy"], glycine.Shifts.Select(shift => shift.Atom));
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), result.Peaks.Count);
    }

    [Fact]
    public void MisreferencedCarbonIsFoundAndKept()
    {
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH").Move("", 0, 0, -2.7);
        var result = data.Assign();
        Assert.Equal(-2.7, result.Corrections.Single(correction => correction.Kind == "Referencing").Value, 0.4);
        Assert.Equal(data.True(11, "CB") - 2.7, result.Residues[10].CB!.Value, 0.2);
        Assert.InRange(data.Score(result).Recall!.Value, 0.95, 1);
    }

    [Fact]
    public void ASpinSystemWithTwoEqualPlacesIsNotReliable()
    {
        var systems = MarsReader.Read(Input.File("N H CA CB CA-1 CB-1\nonly 124 8.3 52.5 19.1 63.1 32.0"));
        var result = BackboneEngine.Assign(
            new AssignmentRequest(ProteinSequence.FromLetters("MPAPPAPP"), new RunContext()) { SpinSystems = systems }
        );
        Assert.DoesNotContain(result.Residues, residue => residue.Reliable);
        Assert.All([result.Residues[2], result.Residues[5]], residue =>
            Assert.InRange(residue.Probability ?? residue.Alternatives[0].Probability, 0.3, 0.7)
        );
    }

    [Fact]
    public void ThreadsCultureAndRowOrderChangeNothing()
    {
        var data = Simulated.Of("HSQC HNCA HNcoCA", new SimulationSettings(0.2, 0.3));
        var expected = ShiftTable.Write(data.Assign(new RunContext { ThrottleLimit = 1 }).Shifts);
        var shuffled = data.Change("", rows => rows.Reverse());
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        Assert.Equal(
            expected,
            ShiftTable.Write(
                (shuffled with { Lists = [.. shuffled.Lists.Reverse()] })
                    .Assign(new RunContext { ThrottleLimit = 5 })
                    .Shifts
            )
        );
    }

    [Fact]
    public void CancellationStopsTheSearch()
    {
        using var stop = new CancellationTokenSource();
        var run = new RunContext
        {
            Cancellation = stop.Token,
            Progress = (_, percent) => (percent > 0 ? stop : null)?.Cancel(),
        };
        Assert.ThrowsAny<OperationCanceledException>(() => Simulated.Of().Assign(run));
    }

    [Fact]
    public void AnUnfinishedSearchClaimsNothingReliable()
    {
        var result = Simulated.Of().Assign(new RunContext { TimeLimit = TimeSpan.Zero });
        Assert.NotEmpty(result.Shifts);
        Assert.DoesNotContain(result.Shifts, shift => shift.Reliable);
        Assert.Contains(result.Warnings, warning => warning.Contains("time limit", StringComparison.Ordinal));
    }

    [Fact]
    public void AnHsqcAloneIsRefused() =>
        Assert.Contains(
            "links residues",
            Assert.Throws<NmrDataException>(() => Simulated.Of("HSQC").Assign()).Message,
            StringComparison.Ordinal
        );

    [SharedTheory]
    [InlineData("backbone/p3a", 0.98, 0.98)]
    [InlineData("backbone/samp3-auto", 0.92, 0.97)]
    [InlineData("backbone/brucd4-4", 0.9, 0.96)]
    [InlineData("backbone/cdta-bid", 0.96, 0.98)]
    [InlineData("spins/tm1112", 0.93, 0.95)]
    public void MeasuredCasesKeepTheirAccuracy(string folder, double recall, double precision)
    {
        var result = BackboneEngine.Assign(
            new AssignmentRequest(Shared.Sequence(folder), new RunContext())
            {
                Lists = Shared.Lists(folder),
                SpinSystems = folder.Begins("spins") ? MarsReader.Read(Shared.File($"cases/{folder}/spins.txt")) : [],
            }
        );
        var score = Scores.Measure(result, Scores.Model, Shared.Reference(folder), _ => { });
        Assert.InRange(score.Recall!.Value, recall, 1);
        Assert.InRange(score.Precision!.Value, precision, 1);
    }
}

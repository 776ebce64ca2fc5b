using NmrAssign.Constraints;
using NmrAssign.Engines;
using NmrAssign.Engines.Default;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Simulation;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core;

public class HardDataTests
{
    [Fact]
    public void ListsAliasedIntoDifferentWindowsAreAssigned()
    {
        var data = Simulated
            .Of()
            .Alias("15N", 1, 116, 7)
            .Alias("HNCO", 1, 109, 7)
            .Alias("HNCACB", 1, 123, 7)
            .Alias("CBCA", 1, 109, 7);
        AssertSound(data, data.Assign(), 0.9);
    }

    [Fact]
    public void UnstatedAliasingGetsASweepWidthProposed()
    {
        var result = Simulated
            .Of()
            .Alias("15N", 1, 116, 7, false)
            .Alias("HNCO", 1, 109, 7, false)
            .Alias("HNCACB", 1, 123, 7, false)
            .Alias("CBCA", 1, 109, 7, false)
            .Assign();
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("-SweepWidth @{ N = 7.0", StringComparison.Ordinal)
            || warning.Contains("-SweepWidth @{ N = 6.9", StringComparison.Ordinal)
        );
        Assert.Equal(0, result.ReliableCount);
    }

    [Fact]
    public void EachListMayBeMisreferencedDifferently()
    {
        var data = Simulated.Of().Move("HNCACB", 0, 0, -2.5).Move("CBCA", 0, 0, 1.2);
        var result = data.Assign();
        Assert.Equal(
            -3.7,
            result.Corrections.Single(correction => correction is { List: "CBCAcoNH", Axis: "C" }).Value,
            0.1
        );
        AssertSound(data, result, 0.95);
    }

    [Fact]
    public void SparseListsGiveFewerCallsNotWrongOnes()
    {
        var data = Simulated.Of(settings: new SimulationSettings(MissingFraction: 0.4));
        AssertSound(data, data.Assign(), 0.6);
    }

    [Fact]
    public void ADeuteratedTrosySampleIsAssigned()
    {
        var data = Simulated.Of(settings: new SimulationSettings(Deuterated: true)).Move("", -0.06, 0.6, 0);
        var result = DefaultEngine.Assign(data.Request() with { Deuterated = true });
        Assert.Equal(0, result.Corrections.FirstOrDefault(correction => correction.Axis == "CA/CB")?.Value ?? 0, 0.4);
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.9, 1);
    }

    [Fact]
    public void AMinorFormIsLeftOverAndAnUnseenTagStaysEmpty()
    {
        var data = Simulated
            .Of()
            .Change("", rows =>
                rows.Concat(
                    rows.Where(row => row.Position[0] > 8.5)
                        .Select(row =>
                            row with
                            {
                                Position = [row.Position[0] + 0.11, row.Position[1] - 0.9, .. row.Position.Skip(2)],
                                Height = row.Height / 6,
                            }
                        )
                )
            );
        var result = (data with { Sequence = ProteinSequence.FromLetters(Simulated.Letters + "HHHHHH") }).Assign();
        AssertSound(data, result, 0.95);
        Assert.DoesNotContain(result.Residues.Skip(Simulated.Letters.Length), residue => residue.Reliable);
    }

    [Fact]
    public void ADisorderedProteinIsAssignedByItsRandomCoilShifts()
    {
        var (sequence, random) = (ProteinSequence.FromLetters(Simulated.Letters), new RunContext().RandomStream(0));
        string[] atoms = ["H", "N", "CA", "CB", "C", "HA"];
        List<ChemicalShift> truth =
        [
            .. sequence.Residues.SelectMany(
                (residue, position) =>
                    ResidueModel
                        .Of(
                            residue.Letter,
                            new Sample(false, Disorder: 1),
                            sequence.LetterAt(position - 1),
                            sequence.LetterAt(position + 1)
                        )
                        .Draw(ResidueModel.RandomCoil, random)
                        .Select((shift, atom) => new ChemicalShift(residue.Number, residue.Type, atoms[atom], shift))
                        .Where(shift => !double.IsNaN(shift.Shift) && (position > 0 || shift.Atom is not ("H" or "N")))
            ),
        ];
        var simulator = new PeakSimulator(sequence, truth, new(), random);
        var data = new Simulated(
            sequence,
            [.. "HSQC HNCA HNcoCA".Split(' ').Select(name => simulator.Simulate(Simulated.Experiment(name)))],
            truth
        );
        AssertSound(data, data.Assign(), 0.85);
    }

    [Theory]
    [InlineData("15N-NOESY")]
    [InlineData("C(CO)NH")]
    public void FurtherListsAddLinks(string extra)
    {
        var data = Simulated.Of("HSQC HNCA " + extra, new SimulationSettings(MissingFraction: 0.2));
        var without = BackboneEngine.Assign(data.Request() with { Lists = [.. data.Lists.Take(2)] });
        var with = BackboneEngine.Assign(data.Request());
        Assert.True(
            with.ReliableCount > without.ReliableCount + 3,
            $"{with.ReliableCount} against {without.ReliableCount}"
        );
        AssertSound(data, with, 0.75, ChemicalShift.ReliableProbability);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DataThatDoNotFitAreReportedAndNothingIsReliable(bool wrongSequence)
    {
        var data = Simulated.Of();
        var result = (
            wrongSequence
                ? data with
                {
                    Sequence = ProteinSequence.FromLetters(string.Concat(Simulated.Letters.Reverse())),
                }
                : data with
                {
                    Lists = [.. data.Lists.Take(3), Simulated.Of(seed: 2).Lists[3]],
                }
        ).Assign();
        Assert.Contains(result.Warnings, warning => warning.Contains("do not fit", StringComparison.Ordinal));
        Assert.DoesNotContain(result.Shifts, shift => shift.Reliable);
    }

    [Fact]
    public void EveryDoubtfulResidueHasAReason()
    {
        var doubtful = Simulated
            .Of("HSQC HNCA", new SimulationSettings(0.3))
            .Assign()
            .Residues.Skip(1)
            .Where(residue => residue is { Reliable: false, Type: not "PRO" })
            .ToList();
        Assert.All(doubtful, residue => Assert.False(string.IsNullOrEmpty(residue.Reason)));
        Assert.Contains(doubtful, residue => residue.Reason!.Contains("No link to i-1", StringComparison.Ordinal));
    }

    [Fact]
    public void PriorShiftsDecideWhatCAAloneCannot()
    {
        var data = Simulated.Of("HSQC HNCA", new SimulationSettings(0.3));
        var result = DefaultEngine.Assign(data.Request() with { Prior = data.Truth });
        Assert.True(result.ReliableCount > data.Assign().ReliableCount + 5);
        AssertSound(data, result, 0.9);
    }

    [Theory]
    [InlineData("Bayesian")]
    [InlineData("Garant")]
    public void PinsExclusionsAndHintsAreObeyed(string method)
    {
        var data = Simulated.Of(letters: Simulated.Letters[..14]);
        SpinSystemSelector Amide(int residue) =>
            new(null, new[] { ("H", data.True(residue, "H")), ("N", data.True(residue, "N")) }.FreezeByName());
        var knowledge = new UserKnowledge
        {
            Pins = [(5, Amide(11))],
            Exclusions = [(7, Amide(7))],
            TypeHints = [(Amide(13), "W")],
        };
        var result = MethodCatalog.Assign(method, data.Request() with { Knowledge = knowledge });
        Assert.Equal(data.True(11, "H"), result.Residues[4].H!.Value, 0.02);
        Assert.All([7, 13], residue =>
            Assert.False(
                Math.Abs((result.Residues[residue - 1].H ?? 0) - data.True(residue, "H")) < 0.01
                    && Math.Abs((result.Residues[residue - 1].N ?? 0) - data.True(residue, "N")) < 0.1
            )
        );
    }

    private static void AssertSound(Simulated data, Assignment result, double recall, double reliablePrecision = 1)
    {
        var amides = data.Score(result).Amides!;
        Assert.InRange(amides.Recall!.Value, recall, 1);
        Assert.InRange(amides.ReliablePrecision!.Value, reliablePrecision, 1);
    }
}

using NmrAssign.Constraints;
using NmrAssign.Engines.Default;
using NmrAssign.Simulation;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

/// <summary>What the data cannot decide is not called reliable, and what they can is.</summary>
public class TrustTests
{
    private const string Linker = "AEGKNDLSRVQETFAGHIKMLDYESTPGNVRAQLEKDWISGAETKCLNDFVQRAMSE";

    [Fact]
    public void ProbabilitiesHoldWithLinksByCAAlone()
    {
        var calls = new List<(double Probability, bool IsRight)>();
        var sequence = ProteinSequence.FromLetters(Simulated.Letters + Linker);
        for (var seed = 1; seed <= 6; seed++)
        {
            // Shifts from the engine's own model: an error of calibration is then the sampler's.
            var shifts = ShiftSimulator.Draw(
                sequence,
                position => ResidueModel.InContext(sequence, position, new Sample(false)),
                new RunContext { Seed = seed }.RandomStream(0)
            );
            var settings = new SimulationSettings(MissingFraction: 0.15, Scatter: 1.5);
            var data = Simulated.Of("HSQC HNCA HNcoCA", settings, seed, Simulated.Letters + Linker, shifts);
            var result = data.Assign();
            var judged = result
                .Residues.Zip(data.Score(result).Residues)
                .Where(pair => pair.Second.IsCorrect is not null);
            calls.AddRange(judged.Select(pair => (pair.First.Probability!.Value, pair.Second.IsCorrect is true)));
        }

        var rightShare = calls.Count(call => call.IsRight) / (double)calls.Count;
        Assert.InRange(rightShare, 0.4, 0.9);
        Assert.Equal(rightShare, calls.Average(call => call.Probability), 0.08);
    }

    [Fact]
    public void NeitherCopyOfARepeatedSequenceIsReliable()
    {
        var twice = ProteinSequence.FromLetters(Simulated.Letters + Simulated.Letters);
        var result = (Simulated.Of() with { Sequence = twice }).Assign();

        Assert.InRange(result.AssignedCount, 40, 50);
        Assert.Equal(0, result.ReliableCount);
    }

    [Fact]
    public void ThinDataDoNotConfirmAWrongSequence()
    {
        var data = Simulated.Of("HSQC HNCA HNcoCA", new SimulationSettings(MissingFraction: 0.15, Scatter: 1.5));
        var result = (data with { Sequence = ProteinSequence.FromLetters(Linker) }).Assign();

        Assert.Contains(result.Warnings, warning => warning.Begins("The data are too thin to confirm the sequence"));
        Assert.Equal(0, result.ReliableCount);
    }

    [Fact]
    public void AWrongStretchOfTheSequenceCostsOnlyItsOwnCalls()
    {
        var data = Simulated.Of(letters: Simulated.Letters + Linker);
        var halfWrong = ProteinSequence.FromLetters(Simulated.Letters + string.Concat(Linker.Reverse()));
        var result = (data with { Sequence = halfWrong }).Assign();

        Assert.Contains(result.Warnings, warning => warning.Begins("The data do not fit the sequence from"));
        data.AssertSound(result, recall: 0.4);
        Assert.InRange(result.ReliableCount, 30, Simulated.Letters.Length);
    }

    [Fact]
    public void ListsWithoutHeightsOrASequentialPartnerAreNotBlamedOnTheSequence()
    {
        var data = Simulated.Of("HSQC HNCACB").Change("", rows => rows.Select(row => row with { Height = null }));
        var result = data.Assign();

        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("do not fit", StringComparison.Ordinal));
        Assert.InRange(result.ReliableCount, 25, result.AmideCount);
    }

    [Fact]
    public void AWrongPinGivesItsNeighbourNoShift()
    {
        var data = Simulated.Of();
        var threonine = new[] { ("H", data.True(27, "H")), ("N", data.True(27, "N")) }.FreezeByName();
        var afterGlycine = new UserKnowledge { Pins = [(10, new SpinSystemSelector(null, threonine))] };
        var result = DefaultEngine.Assign(data.Request() with { Knowledge = afterGlycine });

        Assert.Contains(result.Warnings, warning => warning.Begins("-Fixed puts"));
        Assert.DoesNotContain(result.Residues[8].Shifts, shift => shift.Atom == "CA" && shift.Shift > 50);
        Assert.Equal(["H", "N"], result.Residues[9].Shifts.Where(shift => shift.Reliable).Select(shift => shift.Atom));
        Assert.Single(result.Residues, residue => residue.H == result.Residues[9].H);
    }
}

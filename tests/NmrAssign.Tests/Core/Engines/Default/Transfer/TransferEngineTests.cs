using NmrAssign.Constraints;
using NmrAssign.Engines.Default;
using NmrAssign.Engines.Default.Transfer;
using NmrAssign.Formats.Json;
using NmrAssign.Proteins;
using NmrAssign.Results.Perturbations;

namespace NmrAssign.Tests.Core.Engines.Default.Transfer;

public class TransferEngineTests
{
    private const int Broadened = 23;

    [Fact]
    public void AnOffsetAndABindingSiteAreFollowed()
    {
        var bound = Titration.Moved(residue => residue is >= 19 and <= 24 ? new(0.26, -1.1) : new(0.2, -1.5));
        var result = DefaultEngine.Assign(bound.FromFree());

        Assert.InRange(result.ReliableCount, 35, 48);
        Assert.All(Moved(bound, result), pair => Assert.Equal(pair.True, pair.Found, 0.02));
    }

    [Fact]
    public void AVanishedPeakIsLeftOpenAndListed()
    {
        var bound = Titration.Moved(residue => residue == Broadened ? Amide.Unseen : default);
        var result = DefaultEngine.Assign(bound.FromFree());

        Assert.Contains(
            "vanished",
            result.Doubtful.Single(residue => residue.Number == Broadened).Reason,
            StringComparison.Ordinal
        );
        var rows = new PerturbationMeasure().Along([result], everyStep: false);
        Assert.Equal(Broadened, Assert.Single(rows, row => row.Status == PerturbationStatus.Vanished).Number);
    }

    [Fact]
    public void AnHncoDecidesWhatTheHsqcCannot()
    {
        static Amide Far(int residue) => new(0.15 * Math.Sin(residue), Math.Cos(3 * residue));
        var alone = Titration.Moved(Far);
        var withHnco = Titration.Moved(Far, "HSQC HNCO");
        var result = DefaultEngine.Assign(withHnco.FromFree());

        Assert.True(result.ReliableCount > DefaultEngine.Assign(alone.FromFree()).ReliableCount + 10);
        withHnco.AssertSound(result, recall: 0.9);
    }

    [Theory]
    [InlineData("HSQC")]
    [InlineData("HSQC HNCO CBCAcoNH")]
    public void APriorOfOtherShiftsIsSaidNotToBelong(string experiments)
    {
        var result = DefaultEngine.Assign(Simulated.Of(experiments, seed: 7).FromFree());

        Assert.Contains(TransferEngine.ForeignPrior, result.Warnings);
        Assert.Equal(0, result.ReliableCount);
    }

    [Fact]
    public void APinIsObeyed()
    {
        var data = Titration.Free;
        (string, double)[] other = [("H", data.True(30, "H")), ("N", data.True(30, "N"))];
        var knowledge = new UserKnowledge { Pins = [(10, new SpinSystemSelector(null, other.FreezeByName()))] };
        var result = DefaultEngine.Assign(data.FromFree() with { Knowledge = knowledge });

        Assert.Equal(data.True(30, "H"), result.Residues[9].H!.Value, 0.02);
        Assert.NotEqual(result.Residues[9].H, result.Residues[29].H);
    }

    [Fact]
    public void TheResultIsTheSameOnOneThreadAndKeepsItsPriorWhenSaved()
    {
        var request = Titration.Moved(residue => new(0.05 * Math.Sin(residue), 0)).FromFree();
        var saved = ObjectWriter.Write(DefaultEngine.Assign(request));
        var restored = (Assignment)SavedFile.Read(Input.File(saved));

        Assert.Equal(
            saved,
            ObjectWriter.Write(DefaultEngine.Assign(request with { Run = new RunContext { ThrottleLimit = 1 } }))
        );
        Assert.Equal(Titration.Free.True(5, "H"), AmideState.Before(restored)!.Calls[5].Amide.H);
    }

    /// <summary>The scores forgive an offset, which is the very thing to find here.</summary>
    private static IEnumerable<(double True, double Found)> Moved(Simulated bound, Assignment result) =>
        result
            .Residues.Where(residue => residue is { Reliable: true, H: not null })
            .Select(residue => (bound.True(residue.Number, "H"), residue.H!.Value));
}

using NmrAssign.Checks;
using NmrAssign.Engines.Default.Transfer;
using NmrAssign.Proteins;
using NmrAssign.Results.Perturbations;

namespace NmrAssign.Tests.Core.Engines.Default.Transfer;

public class SeriesEngineTests
{
    private const int Steps = 8;

    [Fact]
    public void TwoPeaksAreFollowedThroughTheirCrossingAndAMissingPoint()
    {
        // They end in each other's place, which no comparison of the first list with the last could tell.
        var free = Titration.Free;
        var amides = free.Truth.Where(row => row.Atom == "H" && row.Residue > 1).Select(row => row.Residue).ToList();
        Amide Between(int from, int to) =>
            new(free.True(to, "H") - free.True(from, "H"), free.True(to, "N") - free.True(from, "N"));
        var (first, second, apart) = amides
            .SelectMany(from => amides.Where(to => to > from).Select(to => (from, to, Apart: Between(from, to))))
            .First(pair => Math.Abs(pair.Apart.H) is > 0.2 and < 0.3 && Math.Abs(pair.Apart.N) is > 0.5 and < 1.5);
        Amide MoveAt(int step, int residue)
        {
            var share = (double)step / Steps;
            if (residue == first)
            {
                return step == Steps - 2 ? Amide.Unseen : new(share * apart.H, share * apart.N);
            }

            return residue == second ? new(-share * apart.H, -share * apart.N) : default;
        }

        var series = Enumerable
            .Range(0, Steps + 1)
            .Select(step => Titration.Moved(residue => MoveAt(step, residue), seed: step + 1))
            .ToList();
        var traced = SeriesEngine.Trace(free.FromFree() with { Lists = [.. series.Select(step => step.Lists[0])] });

        Assert.Equal(Steps + 1, traced.Length);
        series[^1].AssertSound(traced[^1], recall: 1);
        var rows = new PerturbationMeasure(Threshold: 0.05).Along(traced, everyStep: false);
        Assert.Equal([first, second], rows.Where(row => row.Significant).Select(row => row.Number));
    }

    [Fact]
    public void NothingIsReliableFromAListThatDoesNotBelong()
    {
        var free = Titration.Free;
        var traced = SeriesEngine.Trace(
            free.FromFree() with
            {
                Lists = [free.Lists[0], Simulated.Of("HSQC", seed: 7).Lists[0]],
            }
        );

        Assert.InRange(traced[0].ReliableCount, 40, 48);
        Assert.Equal(0, traced[1].ReliableCount);
        Assert.Contains("cannot be followed", Assert.Single(traced[1].Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AThreeDimensionalListIsRefused()
    {
        var error = Assert.Throws<NmrDataException>(() => SeriesEngine.Trace(Simulated.Of().FromFree()));
        Assert.Contains("2D H-N lists", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("t1 t10 t2", 1)]
    [InlineData("t1 t2 t10", 0)]
    [InlineData("t30 t20 t10", 0)]
    [InlineData("free half bound", 0)]
    public void NamesThatAWildcardSortsWronglyDrawAWarning(string names, int count)
    {
        var hsqc = Titration.Free.Lists[0];
        var warnings = new List<string>();
        SeriesOrder.Check(
            [.. names.Split(' ').Select(name => PeakList.Of(new Spectrum(name, null, hsqc.Experiment, hsqc.Axes), []))],
            warnings.Add
        );
        Assert.Equal(count, warnings.Count);
    }
}

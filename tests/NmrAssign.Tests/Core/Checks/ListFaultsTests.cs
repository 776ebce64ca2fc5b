using NmrAssign.Checks;
using NmrAssign.Formats.Experiments;

namespace NmrAssign.Tests.Core.Checks;

public class ListFaultsTests
{
    [Fact]
    public void SoundListsHaveNone() => Assert.Empty(Faults(Simulated.Of()));

    [Theory]
    [InlineData("HSQC ", "HNCA", "HNcoCA")]
    [InlineData("HSQC ", "HNCACB", "CBCAcoNH")]
    [InlineData("", "HNCACB", "CBCAcoNH")]
    public void FindsSwappedLists(string plane, string first, string second)
    {
        var data = Simulated.Of($"{plane}{first} {second}");
        Assert.Empty(Faults(data));
        var faults = Faults(Swapped(data, first, second));
        Assert.Contains(faults, fault => fault.Contains($"looks like a {Simulated.Experiment(second)}."));
    }

    [Fact]
    public void FindsASwapBySignsWhereTheListsShareNoPeaks()
    {
        var data = Simulated.Of("HSQC HNCACB CBCAcoNH");
        var own = data.Lists[1];
        var previous = data.Lists[2];
        bool IsShared(Peak peak) =>
            previous.Peaks.Any(other => other.Position.Zip(peak.Position, (a, b) => Math.Abs(a - b)).Max() < 0.4);
        var ownOnly = PeakList.Of(own.Spectrum, own.Peaks.Where(peak => !IsShared(peak)).Select(peak => peak.Row));
        var fewer = PeakList.Of(
            previous.Spectrum,
            previous.Peaks.Take(ownOnly.Peaks.Count - 9).Select(peak => peak.Row)
        );
        data = data with { Lists = [data.Lists[0], ownOnly, fewer] };

        Assert.Empty(Faults(data));
        Assert.Contains(Faults(Swapped(data, "HNCACB", "CBCAcoNH")), fault => fault.Contains("may be swapped"));
    }

    [Fact]
    public void WarnsOnceOfTwiceTheExpectedPeaks()
    {
        var data = Simulated.Of() with { Sequence = ProteinSequence.FromLetters(Simulated.Letters[..25]) };
        Assert.Contains("more peaks than the sequence should give", Assert.Single(Faults(data)));
    }

    [Fact]
    public void FindsAListGivenTwice()
    {
        var data = Simulated.Of();
        Assert.Contains("same peaks", Assert.Single(Faults(data with { Lists = [.. data.Lists, data.Lists[1]] })));
    }

    private static List<string> Faults(Simulated data) => ListFaults.Of(data.Request(), ExperimentCatalog.BuiltIn);

    /// <summary>Exchanges the experiments of the last two lists.</summary>
    private static Simulated Swapped(Simulated data, string first, string second) =>
        data with
        {
            Lists =
            [
                .. data.Lists.SkipLast(2),
                Checkup.Misnamed(data.Lists[^2], second),
                Checkup.Misnamed(data.Lists[^1], first),
            ],
        };
}

using NmrAssign.Tests.Formats.Peaks;

namespace NmrAssign.Tests.Formats.NmrView;

public class NmrViewStarReaderTests
{
    private const string Axes = "{5.n} 109.5 0.3 0.4 {++} 0.0 0 0 0 {?}\n{} 8.25 0.04 0.05 {++} 0.0 0 0 0 {?}\n";

    [Fact]
    public void DeletedPeaksAreLeftOutAndAVolumeStandsIn() =>
        PeakReading
            .Of($"1 0.0 -2.5 0.0 0 0 {{a note}}\n{Axes}stop_\n2 1.0 0.0 0.0 -1 0 {{?}}\n{Axes}")
            .AssertGives("1 109.5 8.25 -2.5", "deleted");

    [Fact]
    public void APeakThatLacksAnAxisIsRefused() =>
        Sample.AssertPeaksRefused($"1 1.0 0.0\n{Axes}2 1.0 0.0\n{{}} 120.1 0.3 0.4", 4, "another number of axes");
}

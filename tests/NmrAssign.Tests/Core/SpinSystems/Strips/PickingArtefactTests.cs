using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Tests.Core.SpinSystems.Strips;

public class PickingArtefactTests
{
    private static readonly Simulated Clean = Simulated.Of(settings: new SimulationSettings(0, 0));

    [Theory]
    [InlineData(-0.2)]
    [InlineData(0.1)]
    [InlineData(null)]
    public void SideLobesAreLeftOutAndCounted(double? relativeHeight)
    {
        const int StrongPeaks = 20;
        PeakRow Lobe(PeakRow row, double spacing) =>
            Moved(row, 0, 0, spacing) with
            {
                Height = relativeHeight * row.Height,
            };
        IEnumerable<PeakRow> Lobes(PeakRow row) => [Lobe(row, -1.1), Lobe(row, 1.1)];

        var data = Clean.Change("CBCA", rows => rows.Concat(rows.Take(StrongPeaks).SelectMany(Lobes)));
        var correction = Assert.Single(data.Assign().Corrections, item => item.Kind == Correction.SideLobes);
        Assert.Equal(2 * StrongPeaks, correction.Value, tolerance: 2);
    }

    [Fact]
    public void CleanListsHaveNoSideLobes()
    {
        var lists = Simulated.Of("HNCACB CBCAcoNH HNCA HNcaCO").Lists;
        Assert.Equal([0, 0, 0, 0], lists.Select(list => SideLobes.In(StripList.From(list)!).Count));
    }

    [Fact]
    public void AnAmideThatIsPickedTwiceIsOneSpinSystem()
    {
        var doubled = Clean.Change("15N", rows => rows.Concat(rows.Take(10).Select(row => Moved(row, 0.008, 0.06))));
        int Count(Simulated data) => data.Request().ToSpinSystems(_ => { }).Count;

        Assert.Equal(Clean.Lists[0].Peaks.Count + 10, doubled.Lists[0].Peaks.Count);
        Assert.InRange(Count(doubled) - Count(Clean), 0, 2);
        doubled.AssertSound(doubled.Assign(), recall: 0.97);
    }

    [Fact]
    public void AStripThatIsSplitAlongNitrogenIsOneSpinSystem()
    {
        const int Residue = 20;
        bool IsAtResidue(double proton, double nitrogen) =>
            Math.Abs(proton - Clean.True(Residue, "H")) < 0.02 && Math.Abs(nitrogen - Clean.True(Residue, "N")) < 0.25;
        IEnumerable<PeakRow> Split(PeakRow row) =>
            row.Position is [var proton, var nitrogen, _] && IsAtResidue(proton, nitrogen)
                ? [Moved(row, 0, -0.13, 0), Moved(row, 0, 0.13, 0)]
                : [row];

        var systems = Clean.Change("", rows => rows.SelectMany(Split)).Request().ToSpinSystems(_ => { });

        var system = Assert.Single(systems, system => IsAtResidue(system.H!.Value, system.N!.Value));
        Assert.Equal(Clean.True(Residue, "CA"), system.CA!.Value, tolerance: 0.3);
    }

    private static PeakRow Moved(PeakRow row, params double[] offsets) =>
        row with
        {
            Position = [.. row.Position.Zip(offsets, (position, offset) => position + offset)],
        };
}

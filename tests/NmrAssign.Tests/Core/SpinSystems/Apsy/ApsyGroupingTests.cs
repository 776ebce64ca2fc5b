using NmrAssign.Proteins;
using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.SpinSystems;

namespace NmrAssign.Tests.Core.SpinSystems.Apsy;

public class ApsyGroupingTests
{
    private const int Residue = 12;
    private const double ProtonTolerance = 0.015;
    private const double Tolerance = 0.15;

    private static readonly SimulationSettings Clean = new(MissingFraction: 0, NoiseFraction: 0, Scatter: 0.5);

    [Theory]
    [InlineData("APSY-HNCOCANH", "C-1 CA-1 H-1 N-1")]
    [InlineData("APSY-HNCOCA APSY-HNCACO", "C CA C-1 CA-1")]
    [InlineData("APSY-HACANH APSY-HACACONH APSY-CBCACONH", "CA HA CA-1 CB-1 C-1 HA-1")]
    [InlineData("APSY-HNCOCANH HSQC HNCACB", "CA CB CA-1 CB-1 C-1 H-1 N-1")]
    public void ListsJoinIntoOneSystemPerAmide(string experiments, string atoms)
    {
        var data = Simulated.Of(experiments, Clean);

        var system = Assert.Single(Group(data), system => IsAtResidue(data, system));

        foreach (var name in atoms.Split(' '))
        {
            var atom = RelativeAtom.Parse(name)!.Value;
            Assert.Equal(data.True(Residue + atom.Offset, atom.Name), system.Shifts[name], Tolerance);
        }

        var spectra = system.Peaks.Select(peak => peak.Peak.Spectrum).Distinct();
        Assert.Equal(data.Lists.Count, spectra.Count());
    }

    [Fact]
    public void AListInAnotherFrameIsRegistered()
    {
        var data = Simulated.Of("APSY-HNCOCA APSY-HNCACO", Clean);
        var moved = data.Move("APSYHNCACO", 0.06, -0.5, 1.2, 0.8);
        Assert.NotEqual(data.Lists[1].Peaks[0].Position, moved.Lists[1].Peaks[0].Position);

        var systems = Group(moved);

        Assert.Equal(Group(data).Count, systems.Count);
        var system = Assert.Single(systems, system => IsAtResidue(data, system));
        Assert.Equal(data.True(Residue, "CA"), system.CA!.Value, Tolerance);
    }

    [Fact]
    public void OverlappedAmidesStayApart()
    {
        const double SharedH = 8.2;
        const double SharedN = 120;
        static PeakRow Overlap(PeakRow row) => row with { Position = [SharedH, SharedN, .. row.Position.Skip(2)] };

        var data = Simulated.Of("APSY-HNCOCANH", Clean);
        var overlapped = data.Change("APSY", rows => rows.Select((row, k) => k < 2 ? Overlap(row) : row));

        var systems = Group(overlapped);

        Assert.Equal(data.Lists[0].Peaks.Count, systems.Count);
        Assert.Equal(2, systems.Count(system => system is { H: SharedH, N: SharedN }));
    }

    private static List<SpinSystem> Group(Simulated data) =>
        SpinSystemInput.Group(data.Lists, deuterated: false, new RunContext(), warn: _ => { });

    private static bool IsAtResidue(Simulated data, SpinSystem system) =>
        Math.Abs(system.Amide.H - data.True(Residue, "H")) < ProtonTolerance
        && Math.Abs(system.Amide.N - data.True(Residue, "N")) < Tolerance;
}

using NmrAssign.Simulation;
using NmrAssign.SpinSystems;

namespace NmrAssign.Tests.Core.SpinSystems.Apsy;

public class ApsyGroupingTests
{
    private static readonly SimulationSettings Clean = new(0, 0, Scatter: 0.5);

    [Theory]
    [InlineData("APSY-HNCOCANH", "C-1 CA-1 H-1 N-1")]
    [InlineData("APSY-HNCOCA APSY-HNCACO", "C CA C-1 CA-1")]
    [InlineData("APSY-HACANH APSY-HACACONH APSY-CBCACONH", "CA HA CA-1 CB-1 C-1 HA-1")]
    [InlineData("APSY-HNCOCANH HSQC HNCACB", "CA CB CA-1 CB-1 C-1 H-1 N-1")]
    public void ListsJoinIntoOneSystemPerAmide(string experiments, string atoms)
    {
        var data = Simulated.Of(experiments, Clean);
        var system = Assert.Single(Group(data), system => IsAt(data, system, 12));
        foreach (var atom in atoms.Split(' '))
        {
            Assert.Equal(data.True(atom.Length > 2 ? 11 : 12, atom.Split('-')[0]), system.Shifts[atom], 0.15);
        }

        Assert.Equal(data.Lists.Count, system.Peaks.Select(peak => peak.Peak.Spectrum).Distinct().Count());
    }

    [Fact]
    public void AListInAnotherFrameIsRegistered()
    {
        var data = Simulated.Of("APSY-HNCOCA APSY-HNCACO", Clean);
        var moved = Group(data.Move("APSYHNCACO", 0.06, -0.5, 1.2, 0.8));
        Assert.Equal(Group(data).Count, moved.Count);
        Assert.Equal(data.True(12, "CA"), moved.Single(system => IsAt(data, system, 12)).CA!.Value, 0.15);
    }

    [Fact]
    public void OverlappedAmidesStayApart()
    {
        var data = Simulated.Of("APSY-HNCOCANH", Clean);
        var overlapped = data.Change("APSY", rows =>
            rows.Select((row, k) => k < 2 ? row with { Position = [8.2, 120, .. row.Position.Skip(2)] } : row)
        );
        Assert.Equal(data.Lists[0].Peaks.Count, Group(overlapped).Count);
    }

    [Fact]
    public void OnlyHighDimensionalListsCountAsApsy()
    {
        Assert.False(SpinSystemInput.HasApsy(Simulated.Of().Lists));
        Assert.True(SpinSystemInput.HasApsy(Simulated.Of("HSQC APSY-HACANH").Lists));
    }

    private static List<SpinSystem> Group(Simulated data) =>
        SpinSystemInput.Group(data.Lists, false, new RunContext(), _ => { });

    private static bool IsAt(Simulated data, SpinSystem system, int residue) =>
        Math.Abs(system.Amide.H - data.True(residue, "H")) < 0.015
        && Math.Abs(system.Amide.N - data.True(residue, "N")) < 0.15;
}

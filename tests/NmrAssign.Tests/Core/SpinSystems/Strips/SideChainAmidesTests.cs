using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Tests.Core.SpinSystems.Strips;

public class SideChainAmidesTests
{
    [Fact]
    public void SideChainGroupsAreMarked()
    {
        double[] asparagineHD21 = [7.61, 112.9];
        double[] asparagineHD22 = [6.88, 112.9];
        double[] tryptophanHE1 = [10.2, 129.6];
        double[] arginineHE = [7.3, 84.5];
        double[][] groups = [asparagineHD21, asparagineHD22, tryptophanHE1, arginineHE];
        var data = Simulated
            .Of(settings: new SimulationSettings(MissingFraction: 0, NoiseFraction: 0))
            .Change("15N", rows => rows.Concat(groups.Select(group => new PeakRow(0, group, Height: 8e5))))
            .Change("CBCA", rows => [.. rows, .. AsparagineStrip(asparagineHD21), .. AsparagineStrip(asparagineHD22)]);

        var systems = SpinSystemBuilder.Group(data.Lists, deuterated: false, new RunContext(), Assert.Fail);

        var markedProtons = systems
            .Where(system => system.IsSideChain)
            .Select(system => Math.Round(system.H!.Value, 1));
        Assert.Equal([6.9, 7.3, 7.6, 10.2], markedProtons.Order());
    }

    private static PeakRow[] AsparagineStrip(double[] amide)
    {
        const double CA = 53.1;
        const double CB = 38.7;
        return [new(0, [.. amide, CA], Height: 2e5), new(0, [.. amide, CB], Height: 2e5)];
    }
}

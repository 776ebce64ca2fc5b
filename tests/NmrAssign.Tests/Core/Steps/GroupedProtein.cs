using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Tests.Core.Steps;

/// <summary>The simulated protein's backbone spin systems, grouped once for the tests of all steps.</summary>
internal static class GroupedProtein
{
    /// <summary>How many ppm of 15N count as one of 1H.</summary>
    private const double NitrogenScale = 10;

    public static Simulated Data { get; } = Simulated.Of();

    public static List<SpinSystem> Systems { get; } = GroupBackbone(Data.Lists);

    public static List<SpinSystem> GroupBackbone(IReadOnlyList<PeakList> lists)
    {
        var systems = SpinSystemBuilder.Group(lists, deuterated: false, new RunContext(), Assert.Fail);
        return systems.FindAll(system => !system.IsSideChain);
    }

    /// <summary>The spin system that is nearest to a residue's true amide.</summary>
    public static SpinSystem At(int residue)
    {
        double Distance(SpinSystem system) =>
            Math.Abs(system.H!.Value - Data.True(residue, "H"))
            + (Math.Abs(system.N!.Value - Data.True(residue, "N")) / NitrogenScale);

        return Systems.OrderBy(Distance).First();
    }
}

using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Simulation;

public class GroupSimulatorTests
{
    private static readonly Simulated Protein = Simulated.Of("HSQC");

    [Fact]
    public void WithoutErrorsEachAmideHasAGroupWithOneReading()
    {
        var groups = Groups(GroupErrors.None);

        Assert.Equal(Protein.Sequence.AmideCount, groups.Count);
        Assert.All(groups, group => Assert.Single(group.Readings));
    }

    [Fact]
    public void LinkingErrorsAreBounded()
    {
        var exact = Groups(GroupErrors.None);
        var perturbed = Groups(GroupErrors.LinkingErrors);

        var errors = exact.Zip(perturbed, (first, second) => Math.Abs(first.Previous.CA - second.Previous.CA));

        Assert.InRange(errors.Max(), 0.05, 0.2001);
    }

    [Fact]
    public void FalseNegativesMakeAboutHalfOfTheGroupsAmbiguous()
    {
        var groups = Groups(GroupErrors.FalseNegatives);

        // Two intra- and two inter-spin systems give four readings.
        var ambiguous = groups.Count(group => group.Readings.Count == 4);

        Assert.InRange(ambiguous, Protein.Sequence.AmideCount / 4, 3 * Protein.Sequence.AmideCount / 4);
    }

    private static List<SpinSystem> Groups(GroupErrors errors) =>
        GroupSimulator.Simulate(Protein.Sequence, Protein.Truth, errors, seed: 1);
}

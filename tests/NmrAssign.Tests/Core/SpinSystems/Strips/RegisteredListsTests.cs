using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Tests.Core.SpinSystems.Strips;

public class RegisteredListsTests
{
    [Fact]
    public void RegistrationUndoesOffsetsOnEveryAxis()
    {
        var data = Simulated.Of().Move("CBCA", 0.08, -0.9, 2.5);
        var moved = data.Lists.Single(list => list.Name.Begins("CBCA"));

        var registered = new RegisteredLists(data.Lists, new RunContext(), Assert.Fail);

        var axes = registered.Moved(moved).Axes;
        Assert.Equal(-0.08, axes[0].Offset, 0.003);
        Assert.Equal(0.9, axes[1].Offset, 0.03);
        Assert.Equal(-2.5, axes[2].Offset, 0.05);
    }

    [Fact]
    public void AListFromAnotherSampleIsReported()
    {
        var hsqc = Simulated.Of("HSQC").Lists[0];
        var hncoOfAnotherSample = Simulated.Of("HNCO", seed: 2).Lists[0];
        var warnings = new List<string>();

        _ = new RegisteredLists([hsqc, hncoOfAnotherSample], new RunContext(), warnings.Add);

        Assert.Contains("another sample", Assert.Single(warnings), StringComparison.Ordinal);
    }
}

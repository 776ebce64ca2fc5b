using NmrAssign.Registration;

namespace NmrAssign.Tests.Core.Registration;

public class ListRegistrationTests
{
    [Theory]
    [InlineData("HSQC HNCACB CBCAcoNH", "CBCA", new[] { 0.08, -0.7, 1.5 })]
    [InlineData("HSQC 15N-NOESY", "15NNOESY", new[] { -0.05, 0.9, -0.05 })]
    [InlineData("13C-HSQC 13C-NOESY", "13CNOESY", new[] { 0.06, 1.1, 0.06 })]
    [InlineData("HSQC HNCA APSY-HACANH", "APSY", new[] { 0, -0.9, 0.5, 0.04 })]
    public void AnyKindOfListIsMovedBack(string experiments, string moved, double[] offsets)
    {
        var data = Simulated.Of(experiments);
        var before = ListRegistration.Of(data.Lists, new RunContext())[^1];
        var after = ListRegistration.Of(data.Move(moved, offsets).Lists, new RunContext())[^1];
        foreach (var axis in after.List.Axes)
        {
            var tolerance = axis.Nucleus == "1H" ? 0.005 : 0.05;
            Assert.Equal(before[axis].Offset - offsets[axis.Number - 1], after[axis].Offset, tolerance);
        }
    }

    [Fact]
    public void AListOfAnotherSampleStaysWhereItIs()
    {
        PeakList[] lists = [Simulated.Of("HSQC").Lists[0], Simulated.Of("HNCO", seed: 2).Lists[0]];
        var frame = ListRegistration.Of(lists, new RunContext())[1];
        Assert.True(frame.IsUnregistered);
        Assert.Equal([0, 0, 0], frame.List.Axes.Select(axis => frame[axis].Offset));
    }
}

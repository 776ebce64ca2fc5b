namespace NmrAssign.Tests.Core.Steps.Typing;

public class SpinSystemTypingTests
{
    [Theory]
    [InlineData(11, "ALA")]
    [InlineData(9, "GLY")]
    [InlineData(6, "THR")]
    public void DistinctiveTypesAreRecognisedFromBothSides(int residue, string type)
    {
        SpinSystem[] neighbours = [GroupedProtein.At(residue), GroupedProtein.At(residue + 1)];

        var typings = SpinSystemTyping.Of(neighbours, sequence: null, deuterated: false, new RunContext());

        Assert.Equal(type, typings[0].Type);
        Assert.Equal(type, typings[1].PreviousType);
        Assert.Equal(1, typings[0].Types.Sum(option => option.Probability), 1e-9);
    }
}

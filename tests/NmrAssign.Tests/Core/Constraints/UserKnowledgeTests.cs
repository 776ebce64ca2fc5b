using NmrAssign.Constraints;
using NmrAssign.Engines;

namespace NmrAssign.Tests.Core.Constraints;

public class UserKnowledgeTests
{
    private static readonly Simulated Data = Simulated.Of(letters: Simulated.Letters[..14]);

    [Theory]
    [InlineData(MethodNames.Bayesian)]
    [InlineData(MethodNames.Garant)]
    public void PinsExclusionsAndHintsAreObeyed(string method)
    {
        // Each statement is false, so only obedience can give these answers.
        var knowledge = new UserKnowledge
        {
            Pins = [(5, AmideOf(11))],
            Exclusions = [(7, AmideOf(7))],
            TypeHints = [(AmideOf(13), "W")],
        };
        var unconstrained = MethodCatalog.Assign(method, Data.Request());
        var constrained = MethodCatalog.Assign(method, Data.Request() with { Knowledge = knowledge });

        Assert.Equal(Data.True(11, "H"), constrained.Residues[4].H!.Value, 0.02);
        Assert.All([7, 13], number =>
        {
            Assert.True(HasTrueAmide(unconstrained.Residues[number - 1]));
            Assert.False(HasTrueAmide(constrained.Residues[number - 1]));
        });
    }

    private static SpinSystemSelector AmideOf(int residue)
    {
        (string, double)[] amide = [("H", Data.True(residue, "H")), ("N", Data.True(residue, "N"))];
        return new SpinSystemSelector(Id: null, amide.FreezeByName());
    }

    private static bool HasTrueAmide(ResidueAssignment residue) =>
        residue is { H: { } proton, N: { } nitrogen }
        && Math.Abs(proton - Data.True(residue.Number, "H")) < 0.01
        && Math.Abs(nitrogen - Data.True(residue.Number, "N")) < 0.1;
}

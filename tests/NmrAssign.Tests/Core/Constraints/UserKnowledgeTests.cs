using NmrAssign.Constraints;
using NmrAssign.Engines;

namespace NmrAssign.Tests.Core.Constraints;

public class UserKnowledgeTests
{
    [Theory]
    [InlineData("Bayesian")]
    [InlineData("Garant")]
    public void PinsExclusionsAndHintsAreObeyed(string method)
    {
        var data = Simulated.Of(letters: Simulated.Letters[..14]);
        SpinSystemSelector Amide(int residue) =>
            new(null, new[] { ("H", data.True(residue, "H")), ("N", data.True(residue, "N")) }.FreezeByName());
        var knowledge = new UserKnowledge
        {
            Pins = [(5, Amide(11))],
            Exclusions = [(7, Amide(7))],
            TypeHints = [(Amide(13), "W")],
        };
        var result = MethodCatalog.Assign(method, data.Request() with { Knowledge = knowledge });
        Assert.Equal(data.True(11, "H"), result.Residues[4].H!.Value, 0.02);
        Assert.All([7, 13], residue =>
            Assert.False(
                Math.Abs((result.Residues[residue - 1].H ?? 0) - data.True(residue, "H")) < 0.01
                    && Math.Abs((result.Residues[residue - 1].N ?? 0) - data.True(residue, "N")) < 0.1
            )
        );
    }
}

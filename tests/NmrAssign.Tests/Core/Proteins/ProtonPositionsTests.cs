using System.Numerics;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Proteins;

public class ProtonPositionsTests
{
    [Fact]
    public void AnUnrelatedStructureIsRefused()
    {
        const string Unrelated = "WWHHCCYYWWHHCCYYWWHHCCYY";
        var chain = new StructureChain(Unrelated, [.. Unrelated.Select(_ => new Dictionary<string, Vector3>())]);
        var molecule = new Molecule(ProteinSequence.FromLetters(Simulated.Letters));

        Input.Refused(() => new ProtonPositions(molecule, new Structure("x.pdb", [chain])), line: null, "resembles");
    }
}

using System.Numerics;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Proteins;

public class SequenceAlignmentTests
{
    [Fact]
    public void AnUnrelatedStructureIsRefused()
    {
        const string Other = "WWHHCCYYWWHHCCYYWWHHCCYY";
        var structure = new Structure(
            "x.pdb",
            [new StructureChain(Other, [.. Other.Select(_ => new Dictionary<string, Vector3>())])]
        );
        Input.Refused(
            () => new ProtonPositions(new Molecule(ProteinSequence.FromLetters(Simulated.Letters)), structure),
            null,
            "resembles"
        );
    }

    [Fact]
    public void AlignmentBridgesGapsAndIgnoresOverhangs() =>
        Assert.Equal(
            [2, 3, 4, 5, 6, 7, -1, -1, 8, 9, 10, 11, 12, 13],
            SequenceAlignment.Align("MKWDAYPPSLTFEI", "HHMKWDAYSLTFEIHH")
        );
}

namespace NmrAssign.Tests.Formats.Pdb;

public class PdbSequenceReaderTests
{
    [Fact]
    public void ResiduesThatAModelLacksAreGaps()
    {
        var withoutSeqres = Sample.Text("protein.pdb").Replace("SEQRES", "REMARK");
        var withoutResidue6 = withoutSeqres.Replace("A   6", "A   7");
        Assert.Equal("G5 X6 A7", Sample.Sequence(Input.File(withoutResidue6)));
    }
}

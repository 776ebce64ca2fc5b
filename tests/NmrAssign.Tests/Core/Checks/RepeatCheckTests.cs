using NmrAssign.Checks;

namespace NmrAssign.Tests.Core.Checks;

public class RepeatCheckTests
{
    [Theory]
    [InlineData("MSEKLTVDGRAWSEKLTVDGRY", "Residues 113 to 121 repeat residues 102 to 110.")]
    [InlineData("MSEKLTVDMSEKLTVD", "Residues 109 to 116 repeat residues 101 to 108.")]
    [InlineData("MKGGGGSGGGGSGGGGSW", "Residues 103 to 117 repeat with a period of 5.")]
    public void NamesARepeatOnceInTheUsersNumbering(string letters, string expected)
    {
        var note = Assert.Single(RepeatCheck.Run(ProteinSequence.FromLetters(letters, firstResidue: 101)));
        Assert.Equal([expected], note.Lines);
    }

    [Theory]
    [InlineData("MSEKLTVDAWSEKLTVDY")]
    [InlineData("MGHHHHHHHHHHHHSSG")]
    [InlineData("MXXXXXXXXXXXXK")]
    [InlineData("MK")]
    public void PassesShortRepeatsTagsAndUnknownResidues(string letters) =>
        Assert.Empty(RepeatCheck.Run(ProteinSequence.FromLetters(letters)));
}

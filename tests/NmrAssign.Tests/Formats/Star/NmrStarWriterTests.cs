using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats.Star;

public class NmrStarWriterTests
{
    [Theory]
    [InlineData("LEU", "HDy%", "HD21:2 HD22:2 HD23:2")]
    [InlineData("LEU", "CD%", "CD1:1 CD2:1")]
    [InlineData("ALA", "HB%", "HB1:1 HB2:1 HB3:1")]
    [InlineData("SER", "HBx", "HB2:2")]
    [InlineData("SER", "HB3", "HB3:1")]
    [InlineData("TYR", "HE%", "HE1:3 HE2:3")]
    public void SingleAtomsAreNamedWithTheirAmbiguity(string type, string atom, string expected)
    {
        var sequence = ProteinSequence.FromLetters($"{AminoAcids.LetterOf(type)}", "", firstResidue: 235);
        var assignment = new Assignment(sequence, "Test") { Shifts = [new(235, type, atom, 2, 1)] };

        var star = new StarFile(Written.Assignment(assignment, "x.str")[0]);

        var rows = star.Loops("Atom_chem_shift").Single().Rows.ToList();
        Assert.Equal(expected.Split(' '), rows.Select(row => $"{row["Atom_ID"]}:{row["Ambiguity_code"]}"));
        Assert.All(rows, row => Assert.Equal(("1", "235", null), (row["Seq_ID"], row["Auth_seq_ID"], row["Val_err"])));
    }
}

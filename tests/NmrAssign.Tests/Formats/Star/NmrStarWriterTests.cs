using NmrAssign.Formats;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats.Star;

public class NmrStarWriterTests
{
    private const int LongestName = 127;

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

    [Theory]
    [InlineData("spec/title_uni.fasta", "alpha-synuclein Muller")]
    [InlineData("spec/title_long.fasta", "sp|P12345|TEST_HUMAN Serine/threonine-protein")]
    public void AFastaTitleKeepsToTheDictionary(string name, string start) =>
        Assert.StartsWith(start, CheckedName(Readers.Sequence(FieldFile.Read(name))), StringComparison.Ordinal);

    [Theory]
    [InlineData("Aβ(1–42) ΔN6, 50 µM", "Abeta(1-42) DeltaN6, 50 muM")]
    [InlineData("¹⁵N\tGroße Øre", "15N Grosse Ore")]
    [InlineData("the \"5' end\" of ‘X’", "the '5' end' of 'X'")]
    [InlineData("蛋白 \uFFFE", "?? ?")]
    [InlineData("\u200B ", "entity_1")]
    public void AnyTitleIsSpeltInAscii(string title, string expected) =>
        Assert.Equal(expected, CheckedName(ProteinSequence.FromLetters("GA", title)));

    [Fact]
    public void ANameIsCutAfterItIsSpelt() =>
        Assert.Equal(LongestName, CheckedName(ProteinSequence.FromLetters("GA", new string('ε', 100))).Length);

    private static string CheckedName(ProteinSequence sequence)
    {
        const int LongestBlockLine = 80;

        var file = Written.Assignment(Written.AssignmentOf(sequence), "x.str")[0];

        var names = new StarFile(file).Frames.Select(frame => frame["Name"]).OfType<string>().Distinct();
        var name = Assert.Single(names);
        Assert.Equal(name, Written.Columns(file, "Entity_assembly", "Entity_assembly_name"));
        Assert.InRange(name.Length, 1, LongestName);
        Assert.InRange(file.Lines[0].Content.Length, "data_x".Length, LongestBlockLine);
        Assert.DoesNotMatch("[^ -~\n]|\n;", file.Content);
        return name;
    }
}

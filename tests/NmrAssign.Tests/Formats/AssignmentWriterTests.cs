using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats;

public class AssignmentWriterTests
{
    private static readonly Spellings[] SpellingsByResidue =
    [
        new('A', "H N C HB%", "H N C HB%", "H N C"),
        new('G', "CA HAx HAy", "CA HA2 HA3", "CA HA2 HA3"),
        new('S', "HA HB2 HB3", "HA HB2 HB3", "HA"),
        new('L', "HB% HDx% HDy% CDx CDy", "HB% HD1% HD2% CD1 CD2", ""),
        new('V', "CB HG%", "CB HG%", "CB"),
        new('F', "HBx HBy HD% HEx", "HB2 HB3 HD% HE1", ""),
        new('N', "HD2x HD2y", "HD21 HD22", ""),
        new('I', "HG12 HG13 HG2% HD1%", "HG12 HG13 HG2% HD1%", ""),
        new('X', "N CA", "N CA", "N CA"),
    ];

    private static readonly Gen<Assignment> Assignments = Gen.Select(
        Gen.OneOfConst(SpellingsByResidue).Array[0, 70],
        Gen.OneOfConst(-5, 0, 1, 235),
        Written.AwkwardText,
        Gen.Int[0, 9999],
        RandomAssignment
    );

    [Theory]
    [InlineData("x.csv")]
    [InlineData("x.nef")]
    [InlineData("x.str")]
    [InlineData("x.prot")]
    [InlineData("x.list")]
    [InlineData("x.tab")]
    public void ShiftsAndSequenceReadBack(string path) =>
        Assignments.ForAll(assignment => AssertReadsBack(assignment, path), cases: 30);

    [Fact]
    public void HandOverFormatsHoldReliableCallsUnlessAllAreAskedFor()
    {
        var assignment = new Assignment(ProteinSequence.FromLetters("GA"), "Test")
        {
            Shifts = [new(1, "GLY", "CA", 45, 0.99), new(2, "ALA", "CA", 52, 0.6)],
        };
        int CountWritten(string path, bool all) => Readers.Shifts(Written.Assignment(assignment, path, all)[0]).Count;

        Assert.Equal(1, CountWritten("x.nef", all: false));
        Assert.Equal(2, CountWritten("x.nef", all: true));
        Assert.Equal(2, CountWritten("x.csv", all: false));
    }

    [Fact]
    public void AHandOverFormatRefusesAResultWithoutReliableCalls()
    {
        var doubtful = new Assignment(ProteinSequence.FromLetters("GA"), "Test")
        {
            Shifts = [new(2, "ALA", "CA", 52, 0.6)],
        };

        var error = Assert.Throws<NmrDataException>(() => Written.Assignment(doubtful, "x.nef"));

        Assert.Contains("-All", error.Message, StringComparison.Ordinal);
    }

    private static Assignment RandomAssignment(Spellings[] residues, int firstResidue, string name, int seed)
    {
        var letters = "AAA" + string.Concat(residues.Select(residue => residue.Letter));
        var sequence = ProteinSequence.FromLetters(letters, name, firstResidue);
        var random = new Random(seed);
        var shifts = new List<ChemicalShift>();
        foreach (var residue in sequence.Residues)
        {
            foreach (var atom in SpellingsOf(residue.Type).Nef.Split(' '))
            {
                var ppm = random.Next(-999, 180_000) / 1000.0;
                shifts.Add(new ChemicalShift(residue.Number, residue.Type, atom, ppm, 1));
            }
        }

        return new Assignment(sequence, "Test") { Shifts = shifts.Freeze() };
    }

    private static void AssertReadsBack(Assignment assignment, string path)
    {
        var expected = assignment
            .Shifts.Select(shift => (shift.Residue, Atom: NameAfterReading(shift, path), shift.Shift))
            .Where(shift => shift.Atom is not null)
            .ToList();

        var files = Written.Assignment(assignment, path);

        var read = Readers.Shifts(files[0]).Select(shift => (shift.Residue, (string?)shift.Atom, shift.Shift));
        Assert.NotEmpty(expected);
        Assert.Equal(expected, read);

        var holdsSequence = path is not ("x.csv" or "x.list");
        if (holdsSequence)
        {
            Assert.Equal(string.Join(" ", assignment.Sequence.Residues), Sample.Sequence(files[^1]));
        }
    }

    /// <summary>Null for an atom that the format does not hold.</summary>
    private static string? NameAfterReading(ChemicalShift shift, string path)
    {
        if (path is "x.csv" or "x.nef" or "x.str")
        {
            return shift.Atom;
        }

        var spellings = SpellingsOf(shift.ResidueType!);
        var index = Array.IndexOf(spellings.Nef.Split(' '), shift.Atom);
        var name = spellings.Pseudo.Split(' ')[index];
        var isLeftOut = path == "x.tab" && !spellings.Talos.Split(' ').Contains(name);
        return isLeftOut ? null : name;
    }

    private static Spellings SpellingsOf(string type) =>
        SpellingsByResidue.First(spellings => AminoAcids.CodeOf(spellings.Letter) == type);

    /// <summary>A residue's NEF names, and what is left of them in formats with pseudo-atoms and in TALOS.</summary>
    private sealed record Spellings(char Letter, string Nef, string Pseudo, string Talos);
}

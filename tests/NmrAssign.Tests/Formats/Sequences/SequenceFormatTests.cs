using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Sequences;

public class SequenceFormatTests
{
    [Theory]
    [InlineData("project.nef")]
    [InlineData("entry.str")]
    [InlineData("entry21.str")]
    [InlineData("talos.tab")]
    [InlineData("protein.seq")]
    [InlineData("protein.pdb")]
    [InlineData("protein.cif")]
    public void EveryFormatKeepsItsNumberingUnlessAnotherIsStated(string name)
    {
        Sample.AssertReads(name, Sample.Sequence, "M4 G5 A6");
        var renumbered = Readers.Sequence(Sample.File(name), firstResidue: -1);
        Assert.Equal([-1, 0, 1], renumbered.Residues.Select(residue => residue.Number));
    }

    [Theory]
    [InlineData(">p\nMKAG\nPW\n", 1)]
    [InlineData("  1 mkag\r\n  5 pw*\r\n", 1)]
    [InlineData("MET 235\nLYS+\nALA\nGLY\ncPRO\nTRP\n", 235)]
    [InlineData("# a comment\n-2 met\n-1 lys\n0 ala\n1 gly\n2 pro\n3 trp\n", -2)]
    [InlineData("Met Lys Ala Gly Pro Trp", 1)]
    public void EveryLayoutGivesTheSameResidues(string content, int first)
    {
        var sequence = Readers.Sequence(Input.File(content));
        Assert.Equal("MKAGPW", sequence.Letters);
        Assert.Equal(Enumerable.Range(first, 6), sequence.Residues.Select(residue => residue.Number));
    }

    [Theory]
    [InlineData(">p\nMKUG", "MKXG", "line 2: residue 3, 'U', is not a standard")]
    [InlineData("MET\nLYS\nSEP\nGLY", "MKXG", "line 3: 'SEP' is not a standard")]
    [InlineData("MET 1\nLYS 2\nPL 10\nLL5 11", "MK", "line 3: 2 linker")]
    [InlineData("MET 9\nLYS 1", "MK", "line 2: the numbering jumps")]
    public void OdditiesAreWarnedOf(string content, string letters, string warning)
    {
        var warnings = new List<string>();
        Assert.Equal(letters, Readers.Sequence(Input.File(content, warnings: warnings)).Letters);
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void NamePicksOneOfSeveralRecords() =>
        Assert.Equal("GW", Readers.Sequence(Input.File(">a x\nMK\n>b y\nGW"), "b").Letters);

    [Theory]
    [InlineData(">a\nMK\n>b\nGW", null, "-Name")]
    [InlineData(">a\nMK\nA-G", 3, "'-' is not a residue")]
    [InlineData(">a\n", null, "no residues")]
    [InlineData(">a\nATGGCTAGCAAAGGAGAAGAACTTTTCACTGGA", null, "nucleotide")]
    [InlineData("MET 1\nLYS 1", 2, "used twice")]
    public void BadSequencesAreRefused(string content, int? line, string cause) =>
        Input.Refused(() => Readers.Sequence(Input.File(content)), line, cause);

    [SharedTheory]
    [InlineData("xeasy_seq/demo.seq", 30, "RESQ")]
    [InlineData("xeasy_seq/rdc.seq", 72, "GSVV")]
    [InlineData("xeasy_seq/L2-15.seq", 15, "SRVR")]
    [InlineData("nmrview_other/nmrView.seq", 135, "DVQL")]
    [InlineData("fasta/P3a_L273R.fasta", 79, "GPAM")]
    [InlineData("fasta/G_MiniLid_R133A_TEV.txt", 243, "SMSY")]
    public void RealFilesAreRead(string path, int length, string start)
    {
        var sequence = Readers.Sequence(Shared.File("formats/" + path));
        Assert.Equal((length, start), (sequence.Length, sequence.Letters[..4]));
    }
}

using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Sequences;

public class PlainSequenceTests
{
    [Theory]
    [InlineData("three-letter-sequence-read-as-letters/chain.seq", "MAKGSTVD", 1, null)]
    [InlineData("three-letter-sequence-read-as-letters-2/chain.txt", "MAKGSH", 21, null)]
    [InlineData("sequence-numbers-ignored/chain.seq", "MAKGSH", 21, null)]
    [InlineData("title-line-read-as-residues/chain.txt", "MAKGSHTVLEWQRKDNPYFI", 1, "line 1: 'sample' is taken")]
    [InlineData("spec/cyana_chain.seq", "MAGS", 1, null)]
    [InlineData("spec/seq_chain_column.seq", "MAGS", 1, null)]
    [InlineData("spec/seq_extra_column.seq", "MAGS", 1, "start with 'H'")]
    [InlineData("spec/seq_joined.seq", "MAGSK", 1, null)]
    [InlineData("spec/seq_three_letter.fasta", "MAGSKT", 1, null)]
    public void PeoplesFilesAreRead(string name, string letters, int first, string? warning)
    {
        var warnings = new List<string>();
        AssertIs(letters, first, Readers.Sequence(FieldFile.Read(name, warnings)));
        Warnings.AssertOnly(warning, warnings);
    }

    [Theory]
    [InlineData("Met-Lys-Ala-Gly", 1)]
    [InlineData("MetLysAlaGly", 1)]
    [InlineData("MET, LYS, ALA, GLY *", 1)]
    [InlineData("MET\nLYS\nALA\nGLY\nEND", 1)]
    [InlineData("Met Lys Ala Gly\n1", 1)]
    [InlineData("Met21-Lys22-Ala23-Gly24", 21)]
    [InlineData("Met-21 Lys-22 Ala-23 Gly-24", 21)]
    [InlineData("Met-2 Lys-1 Ala0 Gly1", -2)]
    [InlineData("21Met\n22Lys\n23Ala\n24Gly", 21)]
    [InlineData("21. Met\n22. Lys\n23. Ala\n24. Gly", 21)]
    [InlineData("MET A21 LYS ALA GLY", 21)]
    [InlineData("MET 21 A\nLYS 22 A\nALA 23 A\nGLY 24 A", 21)]
    [InlineData("21 M MET\n22 K LYS\n23 A ALA\n24 G GLY", 21)]
    [InlineData("Number,Residue\n21,MET\n22,LYS\n23,ALA\n24,GLY", 21)]
    [InlineData("Number,Residue\n-,-\n21.0,MET\n22.0,LYS\n23.0,ALA\n24.0,GLY", 21)]
    [InlineData("No;AA\n21;M\n22;K\n23;A\n24;G", 21)]
    [InlineData(">p\nM21\nK22\nA23\nG24", 21)]
    [InlineData("M21 K22 A23 G24", 21)]
    [InlineData("21M\n22K\n23A\n24G", 21)]
    [InlineData("A 21 M\nA 22 K\nA 23 A\nA 24 G", 21)]
    [InlineData("21 MK\n23 AG", 21)]
    [InlineData("21 M K\n23 A G", 21)]
    [InlineData("MK 22\nAG 24", 21)]
    [InlineData("-2 MKAG 1", -2)]
    [InlineData("M\nK\nA\nG", 1)]
    [InlineData(">P1;p\na description\nMKAG*", 1)]
    [InlineData("LOCUS p\nORIGIN\n 1 mkag\n//", 1)]
    public void ALayoutIsReadWithoutAWarning(string content, int first)
    {
        var warnings = new List<string>();
        AssertIs("MKAG", first, Readers.Sequence(Input.File(content, warnings: warnings)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("METALAKGSHTVLEW")]
    [InlineData("MAKGSHTVLE ALA")]
    [InlineData("MAKGSHTVLE\nSER")]
    [InlineData("GLY SER MAKGSHTVLE")]
    [InlineData("MAK ALA GSH TVL")]
    [InlineData("gshMAKGSHTVLE")]
    [InlineData(">p\nALA")]
    public void LettersThatSpellCodesInPartStayLetters(string content)
    {
        var warnings = new List<string>();
        var letters = string.Concat(content.Replace(">p", "").Where(char.IsLetter)).ToUpperInvariant();
        AssertIs(letters, 1, Readers.Sequence(Input.File(content, warnings: warnings)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("My protein, 2nd construct\nMKAG", "MKAG", 1, "taken as a title")]
    [InlineData("UBIQUITIN\nMKAG", "MKAG", 1, "taken as a title")]
    [InlineData("SEQUENCE\nMKAG", "MKAG", 1, "taken as a title")]
    [InlineData("SH3\nMKAG", "MKAG", 1, "taken as a title")]
    [InlineData("Sample\nmkag", "MKAG", 1, "taken as a title")]
    [InlineData("Sent by the lab\n>p\nMKAG", "MKAG", 1, "taken as a title")]
    [InlineData("His tagged domain\nMET 4\nLYS 5", "MK", 4, "taken as a title")]
    [InlineData("construct 2\n4 M\n5 K", "MK", 4, "taken as a title")]
    [InlineData("TEST\nMKAGSH", "TESTMKAGSH", 1, "line 1: 'TEST' is not as long")]
    [InlineData("MKAGSH\nend", "MKAGSHEND", 1, "line 2: 'end' is in another case")]
    [InlineData("METLYSALA", "MKA", 1, "spells three-letter codes")]
    [InlineData("ACE 0\nMET\nLYS", "XMK", 0, "'ACE' is not a standard")]
    [InlineData("1 21 MET\n2 22 LYS", "MK", 21, "starts with '21'")]
    [InlineData("1 MET helix\n2 LYS strand", "MK", 1, "'helix'")]
    [InlineData("21 M H\n22 K H\n23 A C", "MKA", 21, "start with 'H'")]
    [InlineData("MET A1\nLYS A2\nGLY B1\nSER B2", "MK", 1, "more than one chain")]
    [InlineData("21 MK\n30 AG", "MKAG", 1, "line 2: the number 30 does not fit")]
    [InlineData("21\nMKAG", "MKAG", 1, "line 1: numbers on a line of their own")]
    public void WhatIsLeftOutOrDoubtfulIsNamed(string content, string letters, int first, string warning)
    {
        var warnings = new List<string>();
        AssertIs(letters, first, Readers.Sequence(Input.File(content, warnings: warnings)));
        Warnings.AssertOnly(warning, warnings);
    }

    [Fact]
    public void NamePicksAChain() =>
        Assert.Equal("GS", Readers.Sequence(Input.File("MET A1\nLYS\nGLY B1\nSER"), "B").Letters);

    [Theory]
    [InlineData("about our buffer", null, "looks like text")]
    [InlineData("#N/A,MET\n22,LYS", 1, "error value")]
    [InlineData("21 PRO 62.7 32.1\n22 ALA 52.5 19.2", 1, "table of numbers")]
    [InlineData("MET 24\nLYS 24B", 2, "-FirstResidue")]
    public void WhatCannotBeReadIsRefused(string content, int? line, string cause) =>
        Input.Refused(() => Readers.Sequence(Input.File(content)), line, cause);

    private static void AssertIs(string letters, int first, ProteinSequence sequence)
    {
        Assert.Equal(letters, sequence.Letters);
        Assert.Equal(Enumerable.Range(first, letters.Length), sequence.Residues.Select(residue => residue.Number));
    }
}

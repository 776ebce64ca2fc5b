using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using static NmrAssign.Proteins.ResidueVariant;

namespace NmrAssign.Tests.Formats.Shifts;

public class VariantSpellingTests
{
    private static readonly ProteinSequence WithVariants = new(
        "p",
        [
            new(11, 'C', Oxidised),
            new(12, 'P', Cis),
            new(13, 'H', ProtonOnND1 | ProtonOnNE2),
            new(14, 'H', ProtonOnNE2),
            new(15, 'H', ProtonOnND1),
            new(16, 'C'),
        ]
    );

    [Fact]
    public void NefHasVariantsAndCisPeptides() =>
        Assert.Equal(
            "-HG .; . true; +HE2 .; -HD1,+HE2 .; . .; . .",
            Written.Columns(WrittenAs("x.nef"), "nef_sequence", "residue_variant cis_peptide")
        );

    [Fact]
    public void NmrStarHasThemInItsAssembly() =>
        Assert.Equal(
            "1 11 -HG no; 2 12 . yes; 3 13 +HE2 no; 4 14 -HD1,+HE2 no; 5 15 . no; 6 16 . no",
            Written.Columns(
                WrittenAs("x.str"),
                "Chem_comp_assembly",
                "Comp_index_ID Auth_seq_ID Auth_variant_ID Cis_residue"
            )
        );

    [Fact]
    public void ASeqFileHasCyanasNames() =>
        Assert.Equal(
            ["CYSS", "cPRO", "HIS+", "HIST", "HIS", "CYS"],
            WrittenAs("x.prot").Lines.Select(line => line.Words()[0])
        );

    [Fact]
    public void TalosHasSmallLetters()
    {
        var file = WrittenAs("x.tab");

        Assert.Contains("DATA SEQUENCE cPhHHC\n", file.Content, StringComparison.Ordinal);
        Assert.Equal(["11", "c", "CA", "55.000"], file.Lines[^1].Words());
        Assert.Equal("CYS", Readers.Shifts(file).Single().ResidueType);
    }

    [Theory]
    [InlineData("x.nef")]
    [InlineData("x.str")]
    [InlineData("x.prot")]
    [InlineData("x.tab")]
    public void TheResiduesReadBack(string path) =>
        Assert.Equal("C11 P12 H13 H14 H15 C16", Sample.Sequence(WrittenAs(path)));

    [Theory]
    [InlineData(true, "MKcAESCGTL", "c")]
    [InlineData(false, "MKCAESCGTL", "C")]
    public void AWrittenBetaCarbonShowsTalosAnOxidisedCys(bool all, string letters, string rowLetter)
    {
        var assignment = new Assignment(Readers.Sequence(FieldFile.Read("spec/ss.fasta")), "Test")
        {
            Shifts =
            [
                new(2, "LYS", "CB", 36, 1),
                new(3, "CYS", "CA", 55, 1),
                new(3, "CYS", "CB", 41.4, 0.6),
                new(7, "CYS", "CB", 28, 1),
            ],
        };

        var file = Written.Assignment(assignment, "ss.tab", all)[0];

        Assert.Contains($"DATA SEQUENCE {letters} ", file.Content, StringComparison.Ordinal);
        Assert.Contains($" 3 {rowLetter}   CA ", file.Content, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASavedSequenceKeepsItsVariants(bool keyed)
    {
        var read = (ProteinSequence)SavedFile.Read(Input.File(ObjectWriter.Write(WithVariants, keyed)), keyed);

        Assert.Equal(
            WithVariants.Residues.Select(residue => residue.Variant),
            read.Residues.Select(residue => residue.Variant)
        );
    }

    [Fact]
    public void ASequenceWithoutVariantsIsSavedWithoutTheirKey() =>
        Assert.DoesNotContain(
            "variants",
            ObjectWriter.Write(ProteinSequence.FromLetters("CPH")),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("\"cis\"", "\"oxidised\"", "not a variant of PRO")]
    [InlineData("\"cis\"", "\"trans\"", "not a variant of PRO")]
    [InlineData("\"12\"", "\"99\"", "must belong to a residue")]
    public void ADamagedVariantIsRefused(string saved, string damaged, string cause)
    {
        var text = ObjectWriter.Write(WithVariants).Replace(saved, damaged, StringComparison.Ordinal);

        Input.Refused(() => SavedFile.Read(Input.File(text)), null, cause);
    }

    private static TextFile WrittenAs(string path) => Written.Assignment(Written.AssignmentOf(WithVariants), path)[^1];
}

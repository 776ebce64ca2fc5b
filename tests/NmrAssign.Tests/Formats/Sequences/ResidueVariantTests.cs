using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats.Sequences;

public class ResidueVariantTests
{
    private const string Entity = """
        save_p
        _Entity.ID 1
        loop_ _Entity_comp_index.ID _Entity_comp_index.Comp_ID
        1 CYS 2 PRO 3 CYS 4 CYS stop_

        """;

    private const string Atoms = """
        ATOM      1  CA  CYS A   5       0.000   0.000   0.000
        ATOM      2  CA  PRO A   6       3.800   0.000   0.000
        ATOM      3  CA  HSD A   7       7.600   0.000   0.000
        HETATM    4  CA  MSE A   8      11.400   0.000   0.000
        ATOM      5  CA  CYSSA   9      15.200   0.000   0.000
        """;

    private const string Bonds = """
        SSBOND   1 CYS A    5    CYS B    7
        CISPEP   1 CYS A    5    PRO A    6          0        -1.00

        """;

    [Theory]
    [InlineData("spec/cyana_ss.seq")]
    [InlineData("spec/nef_variants.nef")]
    public void VariantsSurviveANewNumbering(string name) =>
        Assert.Equal("C2 Oxidised; P3 Cis; H4 ProtonOnND1, ProtonOnNE2; C5 Oxidised", Variants(FieldFile.Read(name)));

    [Theory]
    [InlineData("HIS HIST HID cCYSS CYM", "H2 ProtonOnNE2; H3 ProtonOnND1; C4 Oxidised, Cis")]
    [InlineData("NMET CYX HSP CALA", "C2 Oxidised; H3 ProtonOnND1, ProtonOnNE2")]
    [InlineData("DATA SEQUENCE McCh", "C2 Oxidised; H4 ProtonOnND1, ProtonOnNE2")]
    [InlineData("DATA SEQUENCE mcch", "")]
    [InlineData(Bonds + Atoms, "C1 Oxidised; P2 Cis; H3 ProtonOnND1; C5 Oxidised")]
    [InlineData(
        "SEQRES   1 A    6  GLY CYS PRO HIS MSE CYS\n" + Bonds + Atoms,
        "C2 Oxidised; P3 Cis; H4 ProtonOnND1; C6 Oxidised"
    )]
    [InlineData(Entity + "_Entity.Thiol_state 'all disulfide bound' save_", "C1 Oxidised; C3 Oxidised; C4 Oxidised")]
    [InlineData(
        Entity
            + """
                save_
                save_assembly
                loop_ _Bond.Type _Bond.Entity_ID_1 _Bond.Comp_index_ID_1 _Bond.Entity_ID_2 _Bond.Comp_index_ID_2
                disulfide 1 1 2 3 coordination 1 4 3 1 stop_
                loop_ _Chem_comp_assembly.Comp_index_ID _Chem_comp_assembly.Cis_residue 2 yes 3 no stop_
                save_
                """,
        "C1 Oxidised; P2 Cis"
    )]
    [InlineData(
        """
            loop_ _nef_sequence.sequence_code _nef_sequence.residue_name _nef_sequence.residue_variant
            1 SER -HG 2 HIS -HD1,+HE2 3 HIS .
            """,
        "H2 ProtonOnNE2"
    )]
    [InlineData(
        """
            _struct_mon_prot_cis.pdbx_auth_asym_id_2 A
            _struct_mon_prot_cis.pdbx_auth_seq_id_2 6
            loop_ _struct_conn.conn_type_id _struct_conn.ptnr1_auth_asym_id _struct_conn.ptnr1_auth_seq_id
            disulf A 5 metalc A 7
            loop_ _atom_site.label_atom_id _atom_site.label_comp_id _atom_site.auth_asym_id _atom_site.auth_seq_id
            CA CYS A 5 CA PRO A 6 CA CYS A 7
            """,
        "C1 Oxidised; P2 Cis"
    )]
    public void EachFormatStatesThemInItsOwnWay(string content, string expected) =>
        Assert.Equal(expected, Variants(Input.File(content)));

    [Fact]
    public void AStructureAndItsSequenceHaveTheSameLetters()
    {
        var file = Input.File(Atoms);
        Assert.Equal("CPHMC", Readers.Sequence(file).Letters);
        Assert.Equal("CPHMC", Assert.Single(StructureReader.Read(file).Chains).Letters);
    }

    private static string Variants(TextFile file)
    {
        var residues = Readers.Sequence(file, firstResidue: 1).Residues;
        var special = residues.Where(residue => residue.Variant != ResidueVariant.None);
        return string.Join("; ", special.Select(residue => $"{residue} {residue.Variant}"));
    }
}

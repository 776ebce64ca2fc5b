using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.ExpectedPeaks;

public class PeakPredictionTests
{
    /// <summary>Ser lies near Ala, and Gly only in the second model. One line has a no-break space.</summary>
    private const string Pdb =
        "ATOM      1  CA  ALA A 101       0.000   0.000   0.000\n"
        + "ATOM      2  CA  GLY A 102      30.000   0.000   0.000\n"
        + "ATOM\u00a0     3  CA  SER A 103       0.000   3.000   0.000\n"
        + "ENDMDL\n"
        + "ATOM      1  CA  GLY A 102       0.000   0.000   2.000";

    private const string MmCif = """
        data_x
        loop_
        _atom_site.label_atom_id
        _atom_site.label_comp_id
        _atom_site.label_seq_id
        _atom_site.Cartn_x
        _atom_site.Cartn_y
        _atom_site.Cartn_z
        CA ALA 7 0 0 0
        CA GLY 8 30 0 0
        CA SER 9 0 3 0

        """;

    [Theory]
    [InlineData("GA", "13C-HSQC", "G1HA2-G1CA G1HA3-G1CA A2HA-A2CA A2HB%-A2CB")]
    [InlineData("VG", "C(CO)NH", "G2H-G2N-V1CA G2H-G2N-V1CB G2H-G2N-V1CG1 G2H-G2N-V1CG2")]
    [InlineData("PA", "15N-TOCSY", "A2H-A2N-A2H A2H-A2N-A2HA A2H-A2N-A2HB%")]
    [InlineData("AG", "15N-NOESY", "G2H-G2N-G2H G2H-G2N-G2HA2 G2H-G2N-G2HA3 G2H-G2N-A1HA G2H-G2N-A1HB%")]
    public void PeaksFollowFromTheCovalentStructure(string letters, string experiment, string labels) =>
        Assert.Equal(labels.Split(' ').Order(), Labels(letters, experiment).Order());

    [Fact]
    public void CouplingStopsAtSulphurAndAtTheRing()
    {
        var labels = Labels("MF", "TOCSY");
        Assert.Subset(labels.ToHashSet(), new HashSet<string> { "M1HA-M1HG2", "F2HD%-F2HZ" });
        Assert.Empty(labels.Intersect(["M1HG2-M1HE%", "F2HB2-F2HD%", "M1HA-F2H"]));
    }

    [Theory]
    [InlineData(Pdb)]
    [InlineData(MmCif)]
    public void AStructureWithoutHydrogensAddsDistantNoes(string content)
    {
        var labels = Labels("MAGS", "NOESY", StructureReader.Read(Input.File(content)));
        Assert.Contains("A2HA-S4HA", labels);
        Assert.DoesNotContain("A2HA-G3HA2", labels);
        Assert.DoesNotContain("A2HA-S4HA", Labels("MAGS", "NOESY"));
    }

    private static List<string> Labels(string letters, string experiment, Structure? structure = null)
    {
        var sequence = ProteinSequence.FromLetters(letters);
        var peaks = ExpectedPeak.Of(sequence, [Simulated.Experiment(experiment)], structure, deuterated: false);
        return peaks.ConvertAll(peak => peak.Label);
    }
}

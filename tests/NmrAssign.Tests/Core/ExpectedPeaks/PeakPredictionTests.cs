using NmrAssign.Formats.Structures;

namespace NmrAssign.Tests.Core.ExpectedPeaks;

public class PeakPredictionTests
{
    [Theory]
    [InlineData("GA", "13C-HSQC", "G1HA2-G1CA G1HA3-G1CA A2HA-A2CA A2HB%-A2CB")]
    [InlineData("VG", "C(CO)NH", "G2H-G2N-V1CA G2H-G2N-V1CB G2H-G2N-V1CG1 G2H-G2N-V1CG2")]
    [InlineData("PA", "15N-TOCSY", "A2H-A2N-A2H A2H-A2N-A2HA A2H-A2N-A2HB%")]
    [InlineData("AG", "15N-NOESY", "G2H-G2N-G2H G2H-G2N-G2HA2 G2H-G2N-G2HA3 G2H-G2N-A1HA G2H-G2N-A1HB%")]
    public void PeaksFollowFromTheCovalentStructure(string letters, string experiment, string labels) =>
        Assert.Equal(labels.Split(' ').Order(), Expected(letters, experiment).Select(peak => peak.Label).Order());

    [Fact]
    public void CouplingStopsAtSulphurAndAtTheRing()
    {
        var labels = Expected("MF", "TOCSY").Select(peak => peak.Label).ToList();
        Assert.Subset(labels.ToHashSet(), new HashSet<string> { "M1HA-M1HG2", "F2HD%-F2HZ" });
        Assert.Empty(labels.Intersect(["M1HG2-M1HE%", "F2HB2-F2HD%", "M1HA-F2H"]));
    }

    [Theory]
    [InlineData(
        "ATOM      1  CA  ALA A 101       0.000   0.000   0.000\nATOM      2  CA  GLY A 102      30.000   0.000   0.000\n"
            + "ATOM\u00a0     3  CA  SER A 103       0.000   3.000   0.000\nENDMDL\nATOM      1  CA  GLY A 102       0.000   0.000   2.000"
    )]
    [InlineData(
        "data_x\nloop_\n_atom_site.label_atom_id\n_atom_site.label_comp_id\n_atom_site.label_seq_id\n_atom_site.Cartn_x\n_atom_site.Cartn_y\n"
            + "_atom_site.Cartn_z\nCA ALA 7 0 0 0\nCA GLY 8 30 0 0\nCA SER 9 0 3 0\n"
    )]
    public void AStructureWithoutHydrogensAddsDistantNoes(string content)
    {
        var labels = ExpectedPeak
            .Of(
                ProteinSequence.FromLetters("MAGS"),
                [Simulated.Experiment("NOESY")],
                StructureReader.Read(Input.File(content)),
                false
            )
            .Select(peak => peak.Label)
            .ToList();
        Assert.Contains("A2HA-S4HA", labels);
        Assert.DoesNotContain("A2HA-G3HA2", labels);
    }

    private static List<ExpectedPeak> Expected(string letters, string experiment) =>
        ExpectedPeak.Of(ProteinSequence.FromLetters(letters), [Simulated.Experiment(experiment)], null, false);
}

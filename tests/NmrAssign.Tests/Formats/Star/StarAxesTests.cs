using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats.Star;

public class StarAxesTests
{
    private const string Folded = "spec/nef_folded.nef";
    private const string Nitrogen = "ppm 15N 60.8 12.0 124.0 circular false";
    private const string Nuclei = "nitrogen-axis-taken-for-aromatic-carbon-2/entry.str";

    [Theory]
    [InlineData("none true", Nitrogen, 12.0, null)]
    [InlineData("none true", "ppm 15N 60.8 22.0 130.0 circular false", 22.0, null)]
    [InlineData("none true", "ppm 15N 60.8 35.0 135.0 circular false", null, null)]
    [InlineData("none true", "ppm 15N 60.8 12.0 124.0 circular true", null, null)]
    [InlineData("none true", "ppm 15N 60.8 12.0 124.0 circular .", 12.0, null)]
    [InlineData("none true", "ppm 15N 60.8 35.0 135.0 circular .", null, null)]
    [InlineData("none true", "ppm 15N 60.8 5.0 124.0 circular .", null, null)]
    [InlineData("none true", "ppm 15N 60.8 12.0 124.0 mirror true", null, null)]
    [InlineData("none true", "ppm 15N 60.8 . . circular false", null, "no usable width")]
    [InlineData("circular false", Nitrogen, 12.0, null)]
    [InlineData("circular false", "ppm 15N 60.8 35.0 135.0 circular false", null, null)]
    public void OnlyAnAxisThatMayBeAliasedGetsItsWidth(string proton, string nitrogen, double? width, string? warning)
    {
        var read = ImportedLists.OfField(Folded, "none true", proton, Nitrogen, nitrogen);
        Assert.Equal([null, width], read.Only.Axes.Select(axis => axis.SweepWidth));
        read.AssertWarns(warning);
    }

    [Fact]
    public void TheUsersWidthOutranksTheFiles()
    {
        var settings = new PeakListSettings(SweepWidths: [("N", 24)]);
        Assert.Equal(24, ImportedLists.Of(FieldFile.Read(Folded).Content, settings: settings).Only.Axes[1].SweepWidth);
    }

    [Fact]
    public void NmrStarGivesWidthsInHertz()
    {
        const string Content = """
            save_hsqc
            loop_ _Spectral_dim.ID _Spectral_dim.Atom_type _Spectral_dim.Under_sampling_type _Spectral_dim.Sweep_width
            _Spectral_dim.Sweep_width_units _Spectral_dim.Spectrometer_frequency
            1 H 'not observed' 8000 Hz 600 2 N aliased 600 Hz 60 stop_
            loop_ _Peak_row_format.ID _Peak_row_format.Position_1 _Peak_row_format.Position_2
            1 8.1 120.1 2 8.5 115.3 stop_
            save_
            """;
        Assert.Equal([null, 10], ImportedLists.Of(Content).Only.Axes.Select(axis => axis.SweepWidth));
    }

    [Fact]
    public void TheBondedAxisIsTheStatedOne() =>
        Assert.Equal("H,Hnoe,N", ImportedLists.OfField("spec/nef_onebond.nef", "2 3 onebond", "3 1 onebond").AxisOrder);

    [Fact]
    public void ABondThatThePositionsRuleOutIsNamed()
    {
        const string Transfer = """
            loop_ _Spectral_dim_transfer.Spectral_dim_ID_1 _Spectral_dim_transfer.Spectral_dim_ID_2
            _Spectral_dim_transfer.Type 2 3 onebond stop_
            loop_ _Peak_char
            """;
        var read = ImportedLists.OfField(Nuclei, "loop_ _Peak_char", Transfer);
        Assert.Equal("H,Hnoe,N", read.AxisOrder);
        read.AssertWarns("other axes bonded");
    }

    [Fact]
    public void StatedNucleiOutrankTheName()
    {
        var read = ImportedLists.OfField(Nuclei, "15N/13C", "13C");
        Assert.Equal("15N-NOESY", read.Only.Experiment.Name);
        read.AssertWarns("the header's nuclei");
    }

    [Theory]
    [InlineData("3 N 15", "3 P 31")]
    [InlineData("data_made_up", "data_made_up save_rna _Entity.Polymer_type polyribonucleotide save_")]
    [InlineData("data_made_up", "data_made_up save_m loop_ _nef_sequence.residue_name DG DC MG stop_ save_")]
    public void OtherMoleculesAreSetAside(string right, string other)
    {
        var read = ImportedLists.OfField(Nuclei, right, other);
        Assert.Empty(read.Lists);
        read.AssertWarns("set aside");
    }
}

using NmrAssign.Formats;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats.Star;

public class StarPeakReaderTests
{
    [Fact]
    public void AFileThatIsCutOffIsRefused() =>
        Sample.AssertPeaksRefused("save_a\n_x.sf_category nef_nmr_spectrum\nloop_", 1, "cut off");

    [Fact]
    public void AShortRowIsRefusedWithItsLine()
    {
        const string Content = """
            loop_
            _nef_peak.peak_id
            _nef_peak.position_1
            _nef_peak.position_2
            1 8.1 120
            2 8.2
            3 8.3 121
            stop_
            """;
        Sample.AssertPeaksRefused(Content, 6, "do not fill");
    }

    [Theory]
    [InlineData("project.nef", "2 Hz 1H 512", "2 Hz 1H .", 30, "in 'Hz'")]
    [InlineData("entry21.str", "120.100", "12O.1", 23, "'12O.1' is not a number")]
    public void ErrorsNameTheirLine(string name, string right, string wrong, int line, string cause) =>
        Sample.AssertPeaksRefused(Sample.Text(name).Replace(right, wrong), line, cause);

    [Fact]
    public void OneBadSpectrumDoesNotCostTheOthers()
    {
        const string EmptySpectrum = """
            save_nef_nmr_spectrum_first
            _nef_nmr_spectrum.sf_category nef_nmr_spectrum
            save_
            """;
        var file = Input.File(Sample.Text("project.nef") + EmptySpectrum);
        var readers = Readers.PeakLists(file, new PeakListSettings(), _ => { });

        var good = readers[0]();
        Assert.Equal(("first", "15N-HSQC"), (good.Name, good.Experiment.Name));
        Input.Refused(readers[1], 40, "no peaks. (spectrum 'first_2')");
    }
}

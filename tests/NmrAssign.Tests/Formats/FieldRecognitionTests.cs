namespace NmrAssign.Tests.Formats;

public class FieldRecognitionTests
{
    [Theory]
    [InlineData("nitrogen-axis-taken-for-aromatic-carbon/zq_hnha.list", "HNHA HA,N,H 12", null)]
    [InlineData("nitrogen-axis-taken-for-aromatic-carbon-2/entry.str", "15N-NOESY H,Hnoe,N 10", null)]
    [InlineData("aromatic-carbon-taken-for-nitrogen/entry.str", "13C-NOESY C,Hnoe,H 9", null)]
    [InlineData("sequential-list-named-after-its-partner/zq_HNCAi-1.list", "HN(CO)CA N,C,H 6", "i-1 peaks")]
    [InlineData("ccpn-experiment-code-misread/entry.str", "CBCA(CO)NH H,C,N 10", null)]
    [InlineData("name-with-two-experiment-words/zq_hcconh_tocsy.list", "H(CCO)NH N,H,Hali 12", null)]
    [InlineData("name-with-two-experiment-words-2/ring_gnoesy_chsqc.peaks", "13C-NOESY H,C,Hnoe 6", null)]
    [InlineData("vendor-experiment-name/zq_ghn_cacb.list", "HNCACB C,N,H 12", null)]
    [InlineData("name-overrules-clear-positions/zq_ph6_noe1.list", "15N-HSQC N,H 6", "By its positions")]
    [InlineData("no-volume-marker/zq_hnco.peaks", "HNCO H,N,C 6", null)]
    [InlineData("star-peak-id-per-coordinate/entry.str", "HNCO H,N,C 6", "each 3 rows in turn")]
    [InlineData("empty-spectrum-is-an-error/entry.str", "HNCO H,N,C 4", "set aside: the list holds no peaks")]
    [InlineData("star21-quoted-text/entry.str", "HNCO C,N,H 4", null)]
    [InlineData("spec/13C_HMQC.list", "13C-HSQC H,C 38", null)]
    [InlineData("spec/nef_mirror.nef", "15N-HSQC H,N 4", "mirror folding")]
    [InlineData("spec/nef_onebond.nef", "15N-NOESY Hnoe,H,N 6", null)]
    [InlineData("spec/noe_cyanaformat_N15NOESY.peaks", "15N-NOESY Hnoe,H,N 6", null)]
    [InlineData("spec/flya_repeat_N15TOCSY.peaks", "15N-TOCSY H,Htocsy,N 3", null)]
    public void PeoplesFilesAreRecognised(string name, string expected, string? warning)
    {
        var read = ImportedLists.OfField(name);
        Assert.Equal(expected, $"{read.Only.Experiment} {read.AxisOrder} {read.Only.Peaks.Count}");
        read.AssertWarns(warning);
    }

    [Fact]
    public void AnUnnamedListOfAmidesIsNoCarbonNoesy() =>
        Input.Refused(() => ImportedLists.OfField("spec/exp12.list"), null, "HBHA(CO)NH");
}

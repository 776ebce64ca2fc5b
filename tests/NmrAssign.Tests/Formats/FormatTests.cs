using System.Globalization;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

public class FormatTests
{
    private const string TwoPeaks = "1 109.5 8.25 15000; 2 120.1 7.9 -300";

    [Theory]
    [InlineData("sparky.list", "G5N-H")]
    [InlineData("sparky.save", "G5N-G5H")]
    [InlineData("xeasy.peaks", "N.5 H.5")]
    [InlineData("nmrpipe.tab", "G5N-H")]
    [InlineData("nmrview.xpk", "5.N-5.HN")]
    [InlineData("nmrfx.xpk2", "5.N-5.H")]
    [InlineData("topspin.xml", "G5")]
    [InlineData("autoassign.pks", "G5")]
    [InlineData("ccpn-peaks.csv", "5GlyN-5GlyH")]
    [InlineData("named-peaks.csv", "G5")]
    [InlineData("project.nef", "G5N-? | A6N-?")]
    [InlineData("entry.str", "G5N-?")]
    [InlineData("entry21.str", "G5N-H")]
    public void EveryPeakFormatGivesTheSamePeaks(string name, string label)
    {
        AssertHoweverSaved(name, Sample.Peaks, TwoPeaks);
        Assert.Equal([label, null], Readers.PeakTable(Sample.File(name)).Rows.Select(row => row.Label));
    }

    [Theory]
    [InlineData("project.nef")]
    [InlineData("entry.str")]
    [InlineData("entry21.str")]
    [InlineData("bare.bmrb")]
    [InlineData("xeasy.prot")]
    [InlineData("sparky.shifts")]
    [InlineData("ppm.out")]
    [InlineData("talos.tab")]
    [InlineData("shiftx.out")]
    [InlineData("ucbshift.csv")]
    [InlineData("ccpn-shifts.txt")]
    public void EveryShiftFormatGivesTheSameShifts(string name) =>
        AssertHoweverSaved(name, Sample.Shifts, "5 H 8.25; 6 HB% 1.35");

    [Theory]
    [InlineData("project.nef")]
    [InlineData("entry.str")]
    [InlineData("entry21.str")]
    [InlineData("talos.tab")]
    [InlineData("protein.seq")]
    [InlineData("protein.pdb")]
    [InlineData("protein.cif")]
    public void EverySequenceFormatKeepsTheNumbering(string name)
    {
        AssertHoweverSaved(name, Sample.Sequence, "M4 G5 A6");
        Assert.Equal(
            [-1, 0, 1],
            Readers.Sequence(Sample.File(name), firstResidue: -1).Residues.Select(residue => residue.Number)
        );
    }

    [Theory]
    [InlineData("mars.tab", "")]
    [InlineData("spins.csv", "")]
    [InlineData("project.nef", "5 H=8.25; 6 HB=1.35; ")]
    public void EverySpinSystemFormatGivesTheSameSystem(string name, string assigned) =>
        AssertHoweverSaved(name, Sample.SpinSystems, assigned + "@12 H=7.90 N=120.10 CA-1=45.20");

    [Theory]
    [InlineData("My peaks\n\nHeight;F2;F1\n15000;8,25;109,5\n;;\nHeight;F2;F1\n-300;7,9;120,1")]
    [InlineData("\"Pos\nF1\",Pos F2,Volume\n109.5,8.25,15000\n120.1,7.9,-300")]
    [InlineData("N,H,Height\n109.5,8.25,\"15,000\"\n120.1,7.9,-300.000")]
    [InlineData("N;H;Height\n109,5;8,25;15.000\n120,1;7,9;-300,000")]
    [InlineData("15N-HSQC at 298 K\n1 109.5 8.25 1 U 15000 0 e 0\n2 120.1 7.9 1 U -300 0 e 0")]
    [InlineData("1 109.500 8.250 15000 HSQC\n2 120.100 7.900 -300 HSQC\n*")]
    [InlineData(
        "DATA X_AXIS N 1 2 109.5ppm 120.1ppm\nDATA Y_AXIS H 1 3 8.25ppm 7.9ppm\nVARS X_AXIS Y_AXIS VOL\n1 1 15000\n2 3 -300"
    )]
    public void OtherLayoutsGiveTheSamePeaks(string content) =>
        Assert.Equal(TwoPeaks, Sample.Peaks(Input.File(content)));

    [Theory]
    [InlineData("VARS INDEX X_AXIS Y_AXIS\n1 10.0 20.0", 2, "in points")]
    [InlineData("VARS INDEX X_HZ Y_HZ\n1 10.0 20.0", 2, "in Hz")]
    [InlineData("VARS INDEX X_PPM Y_PPM\n1 10.0", 2, "VARS names 3")]
    [InlineData("F1 (Hz),F2 (Hz),Height\n7300,4900,1", 1, "in Hz or points")]
    [InlineData("F1,F3,Height\n120,8,1", 1, "without a gap")]
    [InlineData("<PeakList>\n<Peak1D F1='8.1'/></PeakList>", 2, "1D list")]
    [InlineData("<PeakList>\n<Peak2D F1='8.1'/></PeakList>", 2, "no position on axis 2")]
    [InlineData(
        "<!DOCTYPE x [<!ENTITY e SYSTEM 'shift.txt'>]>\n<PeakList><Peak2D F1='8' F2='9'/>&e;</PeakList>",
        2,
        "undeclared entity"
    )]
    [InlineData("H.L H.P N.L N.P\n1 {a 8.1 {} 120", 2, "braces")]
    [InlineData("<sparky save file>\ndimension 2\n<ornament>\ntype peak\npos 120.1 8.2", null, "cut off")]
    [InlineData("save_a\n_x.sf_category nef_nmr_spectrum\nloop_", 1, "cut off")]
    [InlineData(
        "loop_\n_nef_peak.peak_id\n_nef_peak.position_1\n_nef_peak.position_2\n1 8.1 120\n2 8.2\n3 8.3 121\nstop_",
        6,
        "do not fill"
    )]
    [InlineData("1 8.250 0.000 HN 5", null, "Use Import-ChemicalShift")]
    public void BadPeakFilesAreRefused(string content, int? line, string cause) =>
        Input.Refused(() => Sample.Peaks(Input.File(content)), line, cause);

    [Theory]
    [InlineData("project.nef", "2 Hz 1H 512", "2 Hz 1H .", 30, "in 'Hz'")]
    [InlineData("entry21.str", "120.100", "12O.1", 23, "'12O.1' is not a number")]
    public void ErrorsInAStarFileNameTheirLine(string name, string from, string to, int line, string cause) =>
        Input.Refused(() => Sample.Peaks(Input.File(Sample.Text(name).Replace(from, to))), line, cause);

    [Theory]
    [InlineData("nmrview.xpk", "line 9: 1 rows, from this one on, are deleted peaks")]
    [InlineData("xeasy.prot", "line 2: 1 rows, from this one on, have no shift")]
    [InlineData("ccpn-shifts.txt", "line 4: 1 rows, from this one on, are not assigned")]
    public void RowsAreLeftOutOnlyWithAWarning(string name, string warning)
    {
        var warnings = new List<string>();
        _ = name.EndsWith("xpk", StringComparison.Ordinal)
            ? Sample.Peaks(Sample.File(name, warnings))
            : Sample.Shifts(Sample.File(name, warnings));
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ASpinSystemColumnThatIsNoAtomIsWarnedOf()
    {
        var warnings = new List<string>();
        Assert.Equal(
            "a H=7.90 CA-1=45.20",
            Sample.SpinSystems(Input.File("Name;H (ppm);ca(I-1);CAm\na;7,9;45,2;55", warnings: warnings))
        );
        Assert.Contains("'CAm'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void OneBadSpectrumDoesNotCostTheOthers()
    {
        var content =
            Sample.Text("project.nef")
            + "save_nef_nmr_spectrum_first\n_nef_nmr_spectrum.sf_category nef_nmr_spectrum\nsave_\n";
        var spectra = Readers.PeakLists(Input.File(content), new PeakListSettings(), _ => { });
        Assert.Equal(("first", "15N-HSQC"), (spectra[0]().Name, spectra[0]().Experiment.Name));
        Input.Refused(spectra[1], 40, "no peaks. (spectrum 'first_2')");
    }

    [Theory]
    [InlineData("SER", "HN CO HB1 HB2", "H C HBx HBy")]
    [InlineData("SER", "HB2 HB3 QB HB* 2HB", "HB2 HB3 HB% HB% HB2")]
    [InlineData("LEU", "QD1 MD2 QQD HD11 HD2 Hda* Cdb Hba", "HD1% HD2% HD% HD1% HD2% HDx% CDy HBx")]
    [InlineData("THR", "HB HG1 HG2 Hb", "HB HG1 HG2% HB")]
    [InlineData("PHE", "HD1 HD2 QE hdx", "HD1 HD2 HE% HDx")]
    [InlineData("ILE", "HG11 HG12 HG21", "HG1x HG1y HG2%")]
    [InlineData("", "HA1 HA2 HD1 HD2 HG21 HG22 HG23", "HAx HAy HD1 HD2 HG2% HG2% HG2%")]
    public void AtomNamesBecomeNefNames(string type, string atoms, string expected)
    {
        var content =
            "Residue,Type,Atom,Shift\n" + string.Concat(atoms.Split(' ').Select(atom => $"1,{type},{atom},2\n"));
        Assert.Equal(expected.Split(' '), Readers.Shifts(Input.File(content)).Select(shift => shift.Atom));
    }

    [Fact]
    public void TheFirstOfSeveralChainsIsReadWithAWarning()
    {
        var warnings = new List<string>();
        var content = Sample.Text("project.nef").Replace("3 A 6", "3 B 6").Replace("A 6 ALA HB", "B 6 ALA HB");
        var file = Input.File(content, warnings: warnings);
        Assert.Equal(
            ("A", 6),
            (
                Readers.Sequence(file, "B").Letters,
                Assert.Single(Readers.Shifts(Input.File(content), chain: "B")).Residue
            )
        );
        Assert.Equal("MG", Readers.Sequence(file).Letters);
        Assert.Contains("('A', 'B')", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ResiduesThatAModelLacksAreGaps() =>
        Assert.Equal(
            "G5 X6 A7",
            Sample.Sequence(
                Input.File(Sample.Text("protein.pdb").Replace("SEQRES", "REMARK").Replace("A   6", "A   7"))
            )
        );

    [Fact]
    public void InsertionCodesNeedANewNumbering()
    {
        var file = Input.File(Sample.Text("project.nef").Replace("3 A 6 ", "3 A 5B "));
        Input.Refused(() => Readers.Sequence(file), 8, "-FirstResidue");
        Assert.Equal("MGA", Readers.Sequence(file, firstResidue: 1).Letters);
    }

    [Fact]
    public void LimitsAreEnforced()
    {
        Input.Refused(
            () => Sample.Peaks(Input.File("title\n" + new string('1', Limits.LineLength + 1))),
            2,
            "longer than"
        );
        Input.Refused(() => Sample.Sequence(Input.File(new string('M', Limits.Residues + 1))), null, "at most");
        var tags = string.Concat(Enumerable.Range(1, 17).Select(axis => $" _nef_peak.position_{axis}"));
        Input.Refused(
            () => Sample.Peaks(Input.File($"loop_{tags}\n{string.Concat(Enumerable.Repeat(" 1", 17))}")),
            2,
            "at most 16 dimensions"
        );
    }

    private static void AssertHoweverSaved(string name, Func<TextFile, string> read, string expected)
    {
        var (text, before) = (Sample.Text(name), CultureInfo.CurrentCulture);
        try
        {
            foreach (var culture in new[] { "en-US", "de-DE", "tr-TR" })
            {
                CultureInfo.CurrentCulture = new CultureInfo(culture);
                Assert.All([text, "\uFEFF\r\n" + text.Replace("\n", "\r\n\r\n"), text.TrimEnd()], saved =>
                    Assert.Equal(expected, read(Input.File(saved)))
                );
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}

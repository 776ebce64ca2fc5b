using System.Text.Json;
using NmrAssign.Checks;
using NmrAssign.Formats.Report;
using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.Tests.Formats;

public class ReportTests
{
    [Fact]
    public void JsonKeepsTextAndCannotEndItsElement()
    {
        const string Label = "</script><!-- \"q\" \\ & \u2028 \n é 😀";
        var json = Json.Write(
            new
            {
                label = Label,
                missing = double.NaN,
                small = -1.5e-9,
            }
        );
        Assert.DoesNotContain('<', json);
        var read = JsonDocument.Parse(json).RootElement;
        Assert.Equal(
            (Label, JsonValueKind.Null, -1.5e-9),
            (
                read.GetProperty("label").GetString(),
                read.GetProperty("missing").ValueKind,
                read.GetProperty("small").GetDouble()
            )
        );
    }

    [Theory]
    [InlineData('L', "H HBx HDx% CDx CDy", "CD1 CD2 H HB2 HD1%")]
    [InlineData('L', "HD% HB3 HBx", "HB2 HB3 HD1% HD2%")]
    [InlineData('I', "HG1x HG2% HD11", "HD1% HG12 HG2%")]
    [InlineData('Y', "HD% CE%", "CE1 CE2 HD1 HD2")]
    [InlineData('N', "HD2x HD2y ND2 N", "HD21 HD22 N ND2")]
    [InlineData('A', "C HB%", "C HB%")]
    public void NefNamesFillTheirSites(char type, string atoms, string expected)
    {
        var sites = AtomSites.At(ProteinSequence.FromLetters($"G{type}"), 1);
        var filled = AtomSites.Fill(sites, atoms.Split(' ').Select(atom => new ChemicalShift(2, null, atom, 1)));
        Assert.Equal(expected, string.Join(" ", sites.Where((_, k) => filled[k] is not null)));
    }

    [Fact]
    public void SecondaryShiftsAllowForReferencing()
    {
        static double Alpha(double shift, double error)
        {
            var builder = new AssignmentBuilder(
                new AssignmentRequest(ProteinSequence.FromLetters("A"), new RunContext()),
                "Test"
            );
            builder.Corrections.Add(
                new Correction(Correction.Referencing, null, AssignmentBuilder.AliphaticAxis, error)
            );
            return SecondaryShifts.At(
                builder.Finish([new(new Residue(1, 'A'), null, [new(1, "ALA", "CA", shift)], null, [])], [], []),
                0
            )["CA"];
        }

        // Ala CA lies near 52.7 ppm in coil, and near 55 in a helix.
        Assert.InRange(Alpha(55, 0), 1.8, 2.8);
        Assert.Equal(Alpha(55, 0), Alpha(57.5, 2.5), 0.001);
    }

    [Fact]
    public void WithoutSpinSystemsLinksAndOffsetsComeFromTheExplainedPeaks()
    {
        var sequence = ProteinSequence.FromLetters("GAL", firstResidue: 10);
        ChemicalShift[] shifts = [new(11, "ALA", "H", 8.1), new(11, "ALA", "HA", 4.3), new(12, "LEU", "H", 7.7)];
        var experiment = new Experiment(
            "NOESY",
            [],
            "",
            ["H1", "H2"],
            [new Pathway([new RelativeAtom("HA", 0), new RelativeAtom("HB", 0)], 1, 1)]
        );
        var spectrum = new Spectrum(
            "noesy",
            null,
            experiment,
            [new SpectrumAxis(1, "H1", 0), new SpectrumAxis(2, "H2", 1)]
        );
        var list = PeakList.Of(spectrum, [new(1, [8.12, 4.3]), new(2, [7.72, 4.3])]);
        var assignment = new AssignmentBuilder(new AssignmentRequest(sequence, new RunContext()), "Test").Finish(
            [
                .. sequence.Residues.Select(residue => new ResidueAssignment(
                    residue,
                    null,
                    shifts.Where(shift => shift.Residue == residue.Number),
                    null,
                    []
                )),
            ],
            [new(list.Peaks[0], [new([shifts[0], shifts[1]])]), new(list.Peaks[1], [new([shifts[2], shifts[1]])])],
            []
        );

        var data = JsonDocument.Parse(Json.Write(ReportData.Of(assignment))).RootElement;
        Assert.Equal(
            "match",
            data.GetProperty("residues")[1].GetProperty("links").GetProperty("HA").GetProperty("state").GetString()
        );
        Assert.Equal(
            -0.02,
            data.GetProperty("lists")[0].GetProperty("axes")[0].GetProperty("offset").GetDouble(),
            1e-6
        );
        Assert.Equal(
            """[[[2,"H"],[1,"HA"]]]""",
            data.GetProperty("lists")[0].GetProperty("peaks")[1].GetProperty("by").GetRawText()
        );
    }
}

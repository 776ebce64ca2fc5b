using System.Text.Json.Nodes;
using NmrAssign.Formats.Report;
using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.Tests.Formats.Report;

public class ReportDataTests
{
    [Fact]
    public void WithoutSpinSystemsLinksAndOffsetsComeFromTheExplainedPeaks()
    {
        var json = ReportJson.Write(ReportData.Of(AssignedNoesy()));

        var data = JsonNode.Parse(json)!;
        var alanine = data["residues"]![1]!;
        var noesy = data["lists"]![0]!;
        Assert.Equal("match", (string?)alanine["links"]!["HA"]!["state"]);
        Assert.Equal(-0.02, (double)noesy["axes"]![0]!["offset"]!, 1e-6);
        Assert.Equal("""[[[2,"H"],[1,"HA"]]]""", noesy["peaks"]![1]!["by"]!.ToJsonString());
    }

    /// <summary>Ala's HA is seen from its own amide and from the next, both picked 0.02 ppm too high.</summary>
    private static Assignment AssignedNoesy()
    {
        var sequence = ProteinSequence.FromLetters("GAL", firstResidue: 10);
        var ownAmide = new ChemicalShift(11, "ALA", "H", 8.1);
        var alpha = new ChemicalShift(11, "ALA", "HA", 4.3);
        var nextAmide = new ChemicalShift(12, "LEU", "H", 7.7);
        ResidueAssignment Call(int position, params ChemicalShift[] shifts) =>
            new(sequence.Residues[position], null, shifts, null, []);

        var list = PeakList.Of(Noesy(), [new(1, [8.12, 4.3]), new(2, [7.72, 4.3])]);
        var ownPeak = new PeakAssignment(list.Peaks[0], [new([ownAmide, alpha])]);
        var sequentialPeak = new PeakAssignment(list.Peaks[1], [new([nextAmide, alpha])]);
        var builder = new AssignmentBuilder(new AssignmentRequest(sequence, new RunContext()), "Test");
        return builder.Finish([Call(0), Call(1, ownAmide, alpha), Call(2, nextAmide)], [ownPeak, sequentialPeak], []);
    }

    private static Spectrum Noesy()
    {
        var pathway = new Pathway([new RelativeAtom("HA", 0), new RelativeAtom("HB", 0)], 1, 1);
        var experiment = new Experiment("NOESY", [], "", ["H1", "H2"], [pathway]);
        return new Spectrum("noesy", null, experiment, [new SpectrumAxis(1, "H1", 0), new SpectrumAxis(2, "H2", 1)]);
    }
}

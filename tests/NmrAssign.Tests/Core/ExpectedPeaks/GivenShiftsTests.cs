using NmrAssign.ExpectedPeaks;
using NmrAssign.Formats.Json;
using NmrAssign.Results;

namespace NmrAssign.Tests.Core.ExpectedPeaks;

public class GivenShiftsTests
{
    private static readonly AssignmentRequest Request = new(Titration.Free.Sequence, new RunContext());

    [Fact]
    public void RowsAreReliableUnlessTheySayOtherwise()
    {
        var bare = (ChemicalShift)SavedFile.Read(Input.File(ObjectWriter.Write(new ChemicalShift(2, "SER", "H", 8.1))));
        ChemicalShift[] rows =
        [
            bare,
            new(3, "GLU", "H", 8.2, probability: 0.6),
            new(4, null, "H", 8.3, reliable: false),
        ];

        Assert.Equal([true, false, false], GivenShifts.Assemble(Request, rows).Shifts.Select(shift => shift.Reliable));
    }

    [Fact]
    public void AnotherNumberingIsAlignedAndWhatHasNoResidueIsNamed()
    {
        var rows = Titration.Free.Truth.Select(row => new ChemicalShift(
            row.Residue + 100,
            row.ResidueType,
            row.Atom,
            row.Shift
        ));
        var result = GivenShifts.Assemble(Request, [.. rows, new(151, "HIS", "CA", 56)]);

        Assert.Equal(Titration.Free.True(10, "CA"), result.Residues[9].CA);
        Assert.Contains(result.Warnings, warning => warning.Contains("residue 101 is M1", StringComparison.Ordinal));
        Assert.Contains(result.Warnings, warning => warning.Contains("HIS151", StringComparison.Ordinal));
    }

    [Fact]
    public void TwoShiftsForOneAtomAreRefused()
    {
        var error = Assert.Throws<NmrDataException>(() =>
            GivenShifts.Assemble(Request, [new(2, "SER", "H", 8.1), new(2, "SER", "H", 8.4)])
        );
        Assert.Contains("two shifts", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheShiftsExplainTheirPeaks()
    {
        var data = Simulated.Of(settings: Titration.Clean);
        var result = GivenShifts.Assemble(data.Request(), data.Truth);

        Assert.InRange(result.Peaks.Average(peak => peak.IsExplained ? 1.0 : 0), 0.97, 1);
    }
}

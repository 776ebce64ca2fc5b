using NmrAssign.Checks.Assignments;
using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Tests.Core.Checks.Assignments;

public class AssignmentCheckupTests
{
    private static readonly Simulated Data = Simulated.Of();

    [Fact]
    public void ASoundAssignmentHasNothingToList() => Assert.Empty(Check(Data.Truth));

    [Fact]
    public void ExchangedAmidesNameEachOtherAndTheRightPeak()
    {
        var findings = Check(Data.Truth.WithAmidesExchanged(12, 33));

        Assert.Equal(
            [("Exchange", 12, 33), ("Exchange", 33, 12)],
            findings.Select(found => (found.Check, found.Number!.Value, found.Partner!.Value))
        );
        Assert.Contains(Text.Invariant($"H {Data.True(12, "H"):F3}"), findings[0].Suggestion, StringComparison.Ordinal);
    }

    [Fact]
    public void AStretchOutOfRegisterIsFoundWithoutPeaks()
    {
        var backbone = Data.Truth.Where(row => row.Atom is "H" or "N" or "CA" or "CB" && row.Residue != 34);
        ChemicalShift Slipped(ChemicalShift row) =>
            row.Residue is >= 20 and < 34 ? new(row.Residue + 1, null, row.Atom, row.Shift) : row;

        var finding = Assert.Single(Check([.. backbone.Select(Slipped)], withPeaks: false), found =>
            found.Check == "Register"
        );
        Assert.InRange(finding.Number!.Value, 20, 23);
        Assert.Contains("by 1", finding.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void ATypingErrorIsAnOutlier()
    {
        var rows = Data.Truth.Select(row => row is { Residue: 11, Atom: "HA" } ? row.WithShift(40.3) : row);

        var finding = Assert.Single(Check([.. rows]));
        Assert.Equal(("Outlier", 11, "HA"), (finding.Check, finding.Number, finding.Atom));
    }

    [Fact]
    public void AReferencingErrorIsOneFindingForEachAxisEvenAgainstWellReferencedPeaks()
    {
        var rows = Data.Truth.Select(row => row.Atom[0] == 'C' ? row.WithShift(row.Shift + 2.7) : row);

        Assert.Equal(["Referencing", "Referencing"], Check([.. rows]).Select(found => found.Check));
    }

    [Fact]
    public void CarbonsThatTheStripsContradictBreakTheirLinks()
    {
        var rows = Data.Truth.Select(row =>
            row.Residue == 30 && row.Atom is "CA" or "CB" ? row.WithShift(row.Shift + 2) : row
        );

        var findings = Check([.. rows]);
        Assert.Equal(
            [("Link", 30, "CA"), ("Link", 30, "CB")],
            findings.Select(found => (found.Check, found.Number!.Value, found.Atom!))
        );
    }

    private static List<AssignmentFinding> Check(IReadOnlyList<ChemicalShift> rows, bool withPeaks = true)
    {
        var assignment = GivenShifts.Assemble(Data.Request() with { Lists = [] }, rows);
        return AssignmentCheckup.Run(assignment, withPeaks ? Data.Lists : [], new RunContext(), _ => { });
    }
}

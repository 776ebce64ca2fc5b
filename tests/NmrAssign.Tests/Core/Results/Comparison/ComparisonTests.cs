using System.Globalization;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;
using NmrAssign.Results.Comparison;

namespace NmrAssign.Tests.Core.Results.Comparison;

public class ComparisonTests
{
    private static readonly ProteinSequence Sequence = ProteinSequence.FromLetters("MKVIW");

    [Theory]
    [InlineData("2 CA 56.0", "2 CA 56.4", "Same")]
    [InlineData("2 CA 56.0", "2 CA 56.6", "Different")]
    [InlineData("2 CA 56.0", "2 CB 33.0", "OnlyReference OnlyDifference")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90", "2 HBx 1.91, 2 HBy 1.71", "Same Same")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90", "2 HBx 1.91", "OnlyReference Same")]
    [InlineData("2 HB% 1.80", "2 HBx 1.79, 2 HBy 1.81", "Same Same")]
    [InlineData(
        "3 HG1% 0.8, 3 HG2% 1.0, 3 CG1 20, 3 CG2 22",
        "3 HGx% 1.0, 3 HGy% 0.8, 3 CGx 22, 3 CGy 20",
        "Same Same Same Same"
    )]
    [InlineData("4 CG1 27, 4 CG2 17", "4 CG1 17, 4 CG2 27", "Different Different")]
    [InlineData("5 HZ2 7.4, 5 HZ3 7.0", "5 HZ2 7.0, 5 HZ3 7.4", "Different Different")]
    public void PartnersCountInEitherOrderAndOtherAtomsDoNot(string first, string second, string expected) =>
        Assert.Equal(
            expected,
            string.Join(" ", ShiftComparison.Of(Result(first), Result(second)).Select(atom => atom.Status))
        );

    [Fact]
    public void RefusesAnotherSequence() =>
        Assert.Throws<NmrDataException>(() => ShiftComparison.Of(Result("2 CA 56"), Simulated.Of().Assign()));

    [Theory]
    [InlineData("2 CA 56.0 !|2 CA 56.2", 1, "LYS2.CA 56.100 !")]
    [InlineData("2 CA 56.0|2 CA 56.2|2 CA 56.1", 1, "LYS2.CA 56.100")]
    [InlineData("2 CA 56.0 !|2 CA 58.0", 1, "")]
    [InlineData("2 CA 56.0 !|2 CA 56.0 !|2 CA 58.0", 1, "LYS2.CA 56.000")]
    [InlineData("2 CA 56.0 !, 3 CA 62.0|2 CA 56.0", 2, "LYS2.CA 56.000 !")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90|2 HBx 1.92, 2 HBy 1.72", 2, "LYS2.HB2 1.710, LYS2.HB3 1.910")]
    [InlineData("2 H 8.0 !, 2 N 120 !, 2 CA 56 !|2 H 8.0 !, 2 N 125 !", 1, "")]
    [InlineData("2 H 8.0 !, 2 N 120 !|4 H 8.0 !, 4 N 120 !", 1, "")]
    [InlineData("2 H 8.0 !, 2 N 120 !|2 H 8.0, 2 N 120|4 H 8.0, 4 N 120", 1, "LYS2.H 8.000, LYS2.N 120.000")]
    public void AMergedCallNeedsAMajorityAndIsReliableOnlyIfVouchedForAndUndisputed(
        string results,
        int votes,
        string expected
    ) =>
        Assert.Equal(
            expected,
            string.Join(
                ", ",
                Consensus
                    .Merge([.. results.Split('|').Select(Result)], votes)
                    .Shifts.Select(shift => shift + (shift.Reliable ? " !" : ""))
            )
        );

    [Fact]
    public void MergesThreeMethods()
    {
        var data = Simulated.Of();
        var merged = Consensus.Merge(
            [data.Assign(), AutoAssignEngine.Assign(data.Request(), new()), MbaEngine.Assign(data.Request(), new())],
            1
        );
        Assert.InRange(data.Score(merged).Recall!.Value, 0.9, 1);
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), merged.Peaks.Count);
        Assert.InRange(merged.Peaks.Count(peak => peak.IsExplained), 0.75 * merged.Peaks.Count, merged.Peaks.Count);
        Assert.DoesNotContain(merged.Unassigned, system =>
            merged.Residues.Any(residue => residue.SpinSystem == system)
        );
    }

    [Fact]
    public void AResultWithoutSpinSystemsIsScoredByItsShifts()
    {
        var (fitting, unfitting) = (Result("3 CA 62.5, 3 CB 32.5"), Result("3 CA 55, 3 CB 41"));
        Assert.True(MbaScore.PerResidue(fitting)[2].Typing > MbaScore.PerResidue(unfitting)[2].Typing);
        Assert.True(AutoAssignScore.PerResidue(fitting)[2].Typing > AutoAssignScore.PerResidue(unfitting)[2].Typing);
    }

    /// <summary>From "residue atom shift" with a closing ! where it is reliable.</summary>
    private static Assignment Result(string calls)
    {
        var cells = calls
            .Split(", ")
            .Select(call => call.Split(' '))
            .ToLookup(call => int.Parse(call[0], CultureInfo.InvariantCulture));
        var residues = Sequence.Residues.Select(residue => new ResidueAssignment(
            residue,
            null,
            cells[residue.Number]
                .Select(call => new ChemicalShift(
                    residue.Number,
                    residue.Type,
                    call[1],
                    double.Parse(call[2], CultureInfo.InvariantCulture),
                    null,
                    call.Length > 3
                )),
            null,
            []
        ));
        return new AssignmentBuilder(new AssignmentRequest(Sequence, new()), "Test").Finish([.. residues], [], []);
    }
}

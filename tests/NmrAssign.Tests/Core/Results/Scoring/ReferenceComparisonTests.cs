using NmrAssign.Engines;

namespace NmrAssign.Tests.Core.Results.Scoring;

public class ReferenceComparisonTests
{
    private static readonly Simulated Data = Simulated.Of();

    [Fact]
    public void AReferenceWithTwoAmidesSwappedCountsTwoErrors()
    {
        var result = Data.Assign();
        var swapped = result.Shifts.Select(shift => new ChemicalShift(
            shift.Residue switch
            {
                9 => 11,
                11 => 9,
                var same => same,
            },
            null,
            shift.Atom,
            shift.Shift
        ));
        var score = Scores.Measure(result, Scores.Model, [.. swapped], Assert.Fail);
        Assert.Equal(
            [9, 11],
            score.Residues.Where(residue => residue.IsCorrect == false).Select(residue => residue.Number)
        );
        Assert.Equal(1 - (2.0 / score.Amides!.Expected), score.Recall!.Value, 1e-9);
    }
}

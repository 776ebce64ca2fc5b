using NmrAssign.Engines;

namespace NmrAssign.Tests.Core.Results.Scoring;

public class ReferenceComparisonTests
{
    [Fact]
    public void AReferenceWithTwoAmidesSwappedCountsTwoErrors()
    {
        static int Swapped(int residue) =>
            residue switch
            {
                9 => 11,
                11 => 9,
                _ => residue,
            };

        var result = Simulated.Of().Assign();
        var reference = result.Shifts.Select(shift => new ChemicalShift(
            Swapped(shift.Residue),
            null,
            shift.Atom,
            shift.Shift
        ));
        var score = Scores.Measure(result, Scores.Model, [.. reference], Assert.Fail);

        var wrong = score.Residues.Where(residue => residue.IsCorrect == false);
        Assert.Equal([9, 11], wrong.Select(residue => residue.Number));
        Assert.Equal(1 - (2.0 / score.Amides!.Expected), score.Recall!.Value, 1e-9);
    }
}

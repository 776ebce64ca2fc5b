using NmrAssign.Results;

namespace NmrAssign.Tests.Core.Results;

public class SecondaryShiftsTests
{
    [Fact]
    public void ReferencingIsAllowedFor()
    {
        // Ala CA lies near 52.7 ppm in coil, and near 55 in a helix.
        var wellReferenced = SecondaryShiftOfAlanineCA(55, referencingError: 0);
        var misreferenced = SecondaryShiftOfAlanineCA(57.5, referencingError: 2.5);

        Assert.InRange(wellReferenced, 1.8, 2.8);
        Assert.Equal(wellReferenced, misreferenced, 0.001);
    }

    private static double SecondaryShiftOfAlanineCA(double shift, double referencingError)
    {
        var request = new AssignmentRequest(ProteinSequence.FromLetters("A"), new RunContext());
        var builder = new AssignmentBuilder(request, "Test");
        var correction = new Correction(
            Correction.Referencing,
            null,
            AssignmentBuilder.AliphaticAxis,
            referencingError
        );
        builder.Corrections.Add(correction);
        var alanine = new ResidueAssignment(new Residue(1, 'A'), null, [new(1, "ALA", "CA", shift)], null, []);
        return SecondaryStructure.Of(builder.Finish([alanine], [], []))[0].DeltaCA!.Value;
    }
}

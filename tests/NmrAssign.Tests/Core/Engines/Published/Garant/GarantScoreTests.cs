using NmrAssign.Engines;
using NmrAssign.Engines.Published.Garant;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class GarantScoreTests
{
    private const string Peptide = "MKVDAGSLTFEI";

    [Fact]
    public void TheMutualInformationPrefersTheBetterAssignmentAndAddsUpOverAtoms()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY", letters: Peptide);
        var thorough = new GarantSettings { Population = 20, GenerationsPerStep = 3 };
        var hasty = new GarantSettings
        {
            Population = 2,
            Schedule = [2],
            GenerationsPerStep = 1,
        };

        var good = Measure(Evolution.Assign(data.Request(), thorough));
        var poor = Measure(Evolution.Assign(data.Request(), hasty));

        Assert.True(poor.Total > 0);
        Assert.True(good.Total > 1.1 * poor.Total);
        Assert.Equal(good.Total, good.AtomScores.Sum(atom => atom.Total), tolerance: 1e-6);
    }

    private static AssignmentScore Measure(Assignment assignment) =>
        Scores.Measure(assignment, Scores.MutualInformation, reference: null, warn: Assert.Fail);
}

using NmrAssign.Engines;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Results;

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

        var good = Measure(GarantEngine.Assign(data.Request(), thorough));
        var poor = Measure(GarantEngine.Assign(data.Request(), hasty));

        Assert.True(poor.Total > 0);
        Assert.True(good.Total > 1.1 * poor.Total);
        Assert.Equal(good.Total, good.AtomScores.Sum(atom => atom.Total), tolerance: 1e-6);
    }

    [Fact]
    public void TheWeightOfAPeakDoesNotDependOnHowManyPeaksItsListHas()
    {
        // The search would halve q for this HNCO, and restore it when each peak is listed twice.
        var sparse = Simulated.Of().Change("HNCO", rows => rows.Where((_, index) => index % 2 == 0));
        var doubled = sparse.Change("HNCO", rows => rows.Concat(rows));

        var expected = PeakTermsOfCarbonyls(doubled);
        var actual = PeakTermsOfCarbonyls(sparse);

        Assert.True(expected > 0);
        Assert.InRange(actual / expected, 0.98, 1.02);
    }

    /// <summary>Only the HNCO shows the carbonyls.</summary>
    private static double PeakTermsOfCarbonyls(Simulated data)
    {
        var carbonyls = Measure(TrueAssignment(data)).AtomScores.Where(atom => atom.Shift.Atom == "C");
        return carbonyls.Sum(atom => atom.Link);
    }

    private static Assignment TrueAssignment(Simulated data)
    {
        var request = data.Request();
        var builder = new AssignmentBuilder(request, "Truth");
        var sample = AtomShifts.SampleOf(request, null);
        var problem = MatchingProblem.Of(
            request,
            sample,
            new GarantSettings().ScatterOf,
            GarantSettings.ToleranceInDeviations
        );
        var truth = AtomShifts.Of(data.Truth, problem.Molecule);
        var calls = Array.ConvertAll(truth, shift => shift is null ? null : new AtomCall(shift.Shift, null, true));
        return AtomAssignmentBuilder.Report(problem, calls, builder);
    }

    private static AssignmentScore Measure(Assignment assignment) =>
        Scores.Measure(assignment, Scores.MutualInformation, reference: null, warn: Assert.Fail);
}

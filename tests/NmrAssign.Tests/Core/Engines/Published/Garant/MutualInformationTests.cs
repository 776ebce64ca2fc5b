using NmrAssign.Engines.Published.Garant;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class MutualInformationTests
{
    [Fact]
    public void EquationThirteenAgreesWithAHandCalculation()
    {
        // Equation 7 at one standard deviation of 0.005 ppm.
        const double Density = 48.394;

        var term = MutualInformation.Relation(gap: 0.005, scatter: 0.005, sweepWidth: 10, atomCount: 100);

        Assert.Equal(-Math.Log(0.01 + (0.99 / (10 * Density))), term, tolerance: 1e-4);
    }
}

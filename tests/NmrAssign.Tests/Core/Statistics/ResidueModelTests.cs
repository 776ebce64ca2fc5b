using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Statistics;

public class ResidueModelTests
{
    [Theory]
    [InlineData('A')]
    [InlineData('C')]
    [InlineData('T')]
    public void TheJointDensityOfCAAndCBIntegratesToOne(char type)
    {
        var model = ResidueModel.Of(type, default);
        var grid = Enumerable.Range(0, 180).Select(step => step * 0.5).ToList();
        Assert.InRange(0.25 * grid.Sum(alpha => grid.Sum(beta => model.Density(Carbons(alpha, beta)))), 0.99, 1.01);
    }

    [Fact]
    public void HelixRaisesCAAndLowersCBTogether()
    {
        var alanine = ResidueModel.Of('A', default);
        Assert.True(alanine.Density(Carbons(55, 18)) > 10 * alanine.Density(Carbons(55, 21.5)));
    }

    [Fact]
    public void CysteineIsReducedOrOxidised()
    {
        double Beta(double shift) => ResidueModel.Of('C', default).Density(Carbons(double.NaN, shift));
        Assert.True(Beta(28) > 2 * Beta(35) && Beta(41) > 2 * Beta(35));
    }

    [Fact]
    public void AFollowingProlineLowersCA() =>
        Assert.InRange(Mode(ResidueModel.Of('D', default, next: 'P')) - Mode(ResidueModel.Of('D', default)), -3, -1.5);

    [Fact]
    public void DeuterationLowersCA() =>
        Assert.InRange(Mode(ResidueModel.Of('D', new Sample(true))) - Mode(ResidueModel.Of('D', default)), -0.7, -0.4);

    [Fact]
    public void GlycineHasNoCB() => Assert.Equal(0, ResidueModel.Of('G', default).Density(Carbons(45, 30)));

    private static double Mode(ResidueModel model) =>
        Numbers.ArgMax(55, 10, 0.02, shift => model.Density(Carbons(shift, double.NaN)));

    private static LinkShifts Carbons(double alpha, double beta) => LinkShifts.None with { CA = alpha, CB = beta };
}

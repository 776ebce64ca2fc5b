using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Statistics;

public class ResidueModelTests
{
    private static readonly Sample Protonated = new(Deuterated: false);

    [Theory]
    [InlineData('A')]
    [InlineData('C')]
    [InlineData('T')]
    public void TheJointDensityOfCAAndCBIntegratesToOne(char type)
    {
        const double Step = 0.5;
        var model = ResidueModel.Of(type, Protonated);
        var grid = Enumerable.Range(0, 180).Select(k => k * Step).ToList();

        var sum = grid.Sum(alpha => grid.Sum(beta => model.Density(Carbons(alpha, beta))));

        Assert.InRange(Step * Step * sum, 0.99, 1.01);
    }

    [Fact]
    public void HelixRaisesCAAndLowersCBTogether()
    {
        var alanine = ResidueModel.Of('A', Protonated);

        var bothHelical = alanine.Density(Carbons(55, 18));
        var helicalCAWithStrandCB = alanine.Density(Carbons(55, 21.5));

        Assert.True(bothHelical > 10 * helicalCAWithStrandCB);
    }

    [Fact]
    public void CysteineIsReducedOrOxidised()
    {
        var cysteine = ResidueModel.Of('C', Protonated);

        var reduced = cysteine.Density(Carbons(double.NaN, 28));
        var between = cysteine.Density(Carbons(double.NaN, 35));
        var oxidised = cysteine.Density(Carbons(double.NaN, 41));

        Assert.True(reduced > 2 * between);
        Assert.True(oxidised > 2 * between);
    }

    [Fact]
    public void AFollowingProlineLowersCA()
    {
        var usual = LikeliestCA(ResidueModel.Of('D', Protonated));
        var beforeProline = LikeliestCA(ResidueModel.Of('D', Protonated, next: 'P'));

        Assert.InRange(beforeProline - usual, -3, -1.5);
    }

    [Fact]
    public void DeuterationLowersCA()
    {
        var usual = LikeliestCA(ResidueModel.Of('D', Protonated));
        var deuterated = LikeliestCA(ResidueModel.Of('D', new Sample(Deuterated: true)));

        Assert.InRange(deuterated - usual, -0.7, -0.4);
    }

    [Fact]
    public void GlycineHasNoCB()
    {
        var glycine = ResidueModel.Of('G', Protonated);

        Assert.True(glycine.Density(Carbons(45, double.NaN)) > 0);
        Assert.Equal(0, glycine.Density(Carbons(45, 30)));
    }

    private static double LikeliestCA(ResidueModel model) =>
        Numbers.ArgMax(centre: 55, reach: 10, step: 0.02, shift => model.Density(Carbons(shift, double.NaN)));

    private static LinkShifts Carbons(double alpha, double beta) => LinkShifts.None with { CA = alpha, CB = beta };
}

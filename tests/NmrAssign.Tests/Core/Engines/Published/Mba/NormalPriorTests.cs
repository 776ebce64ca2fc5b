using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

public class NormalPriorTests
{
    private const int CA = ResidueMoments.FirstLinkAtom;
    private const int CB = CA + 1;

    [Fact]
    public void ThePriorHasTheMomentsOfTheStatistics()
    {
        const int Draws = 5000;
        var random = new Random(1);
        var sample = new Sample(Deuterated: false);
        var model = ResidueModel.Of('A', sample);
        var draws = ShiftStatistics
            .Classes['A']
            .SelectMany(form => Enumerable.Repeat(form.Structure, (int)(Draws * form.Share)))
            .Select(structure => model.Draw(structure, random))
            .ToList();

        var moments = ResidueMoments.Of('A', sample);

        double Covariance(int i, int j) =>
            draws.Average(draw => (draw[i] - moments.Mean[i]) * (draw[j] - moments.Mean[j]));
        Assert.InRange(draws.Average(draw => draw[CA]) - moments.Mean[CA], -0.1, 0.1);
        Assert.InRange(Covariance(CA, CA) / moments.Covariance[CA][CA], 0.9, 1.1);
        Assert.InRange(Covariance(CA, CB) / moments.Covariance[CA][CB], 0.9, 1.1);
    }
}

using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class NeighbourModelTests
{
    private static readonly LinkShifts Helical = LinkShifts.None with { CA = 55.2, CB = 18.1 };
    private static readonly LinkShifts Extended = LinkShifts.None with { CA = 50.6, CB = 22.3 };

    [Fact]
    public void NeighboursOfOneSecondaryStructureAreLikelierThanChance()
    {
        var alanine = ResidueModel.Of('A', default);
        double Ratio(LinkShifts before, LinkShifts after) =>
            alanine.Split(Amide.Unseen, before).Continued(0).Dot(alanine.Split(Amide.Unseen, after))
            / (alanine.Density(before) * alanine.Density(after));
        Assert.InRange(Ratio(Helical, Helical), 1.5, 3.5);
        Assert.InRange(Ratio(Extended, Extended), 1.5, 3.5);
        Assert.InRange(Ratio(Helical, Extended), 0.02, 0.3);
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.5)]
    [InlineData(0.97)]
    public void TheCouplingKeepsTheTotalProbability(double disorder)
    {
        var shares = ResidueModel
            .Of(AminoAcids.Unknown, new Sample(false, default, disorder))
            .Split(Amide.Unseen, LinkShifts.None);
        Assert.Equal(1, shares.Continued(disorder).Dot(shares), 0.03);
    }

    [Fact]
    public void GapsThatNeighboursShareFavourALinkExceptAtGlycine()
    {
        var bare = Helical with { CB = double.NaN };
        var gaps = SharedGaps.Fit([new('A', Helical, Helical, 70), new('A', bare, bare, 30)]);
        Assert.True(gaps.After('A').Pattern(bare.Mask, bare.Mask) > 3);
        Assert.True(gaps.After('A').Pattern(bare.Mask, Helical.Mask) < 0.1);
        Assert.Equal(1, gaps.After('G').Pattern(bare.Mask, bare.Mask), 1e-6);
    }

    [Fact]
    public void IndependentGapsSayNothing()
    {
        var bare = Helical with { CB = double.NaN };
        var gaps = SharedGaps.Fit([
            new('A', Helical, Helical, 49),
            new('A', bare, bare, 9),
            new('A', bare, Helical, 21),
            new('A', Helical, bare, 21),
        ]);
        Assert.Equal(1, gaps.After('A').Pattern(bare.Mask, bare.Mask), 1e-6);
    }
}

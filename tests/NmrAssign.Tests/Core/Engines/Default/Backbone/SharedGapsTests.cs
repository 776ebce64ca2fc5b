using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class SharedGapsTests
{
    private static readonly LinkShifts WithCB = LinkShifts.None with { CA = 55.2, CB = 18.1 };
    private static readonly LinkShifts NoCB = LinkShifts.None with { CA = 55.2 };

    private static readonly SharedGaps AlwaysShared = SharedGaps.Fit([
        new('A', WithCB, WithCB, 70),
        new('A', NoCB, NoCB, 30),
    ]);

    [Fact]
    public void GapsThatNeighboursShareFavourALinkExceptAtGlycine()
    {
        Assert.True(AlwaysShared.After('A').Pattern(NoCB.Mask, NoCB.Mask) > 3);
        Assert.True(AlwaysShared.After('A').Pattern(NoCB.Mask, WithCB.Mask) < 0.1);
        Assert.Equal(1, AlwaysShared.After('G').Pattern(NoCB.Mask, NoCB.Mask), 1e-6);
    }

    [Fact]
    public void IndependentGapsSayNothing()
    {
        var gaps = SharedGaps.Fit([
            new('A', WithCB, WithCB, 49),
            new('A', NoCB, NoCB, 9),
            new('A', NoCB, WithCB, 21),
            new('A', WithCB, NoCB, 21),
        ]);
        Assert.Equal(1, gaps.After('A').Pattern(NoCB.Mask, NoCB.Mask), 1e-6);
    }

    [Fact]
    public void ASharedAmideCanBreakALinkButIsNoPartOfThePattern()
    {
        const int Amide = LinkHalf.AmideBit;
        var factors = AlwaysShared.After('A');
        Assert.Equal(factors.Pattern(NoCB.Mask, WithCB.Mask), factors.Pattern(NoCB.Mask | Amide, WithCB.Mask | Amide));
        Assert.Equal(factors.Unlinked(0, 0) * LinkModel.BrokenRate, factors.Unlinked(Amide, Amide));
    }
}

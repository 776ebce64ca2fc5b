using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.AutoAssign;

public class ResidueTypesTests
{
    private const string Letters = "GAKST";

    private readonly ResidueTypes types = new(
        ProteinSequence.FromLetters(Letters),
        new Sample(Deuterated: false),
        coverage: 0.9999
    );

    [Fact]
    public void TheShiftsOfAnAlanineLeaveOnlyItsSite()
    {
        var alanine = LinkShifts.None with { CA = 53, CB = 19 };

        Assert.Equal(SiteSet.Of(Letters.IndexOf('A')), types.Sites(alanine));
    }

    [Fact]
    public void TheProbabilitiesOfAllTypesAddUpToOne()
    {
        var ladder = LinkShifts.None with { CA = 58 };

        var total = Enumerable.Range(0, Letters.Length).Sum(site => types.Probability(ladder, site));

        Assert.Equal(1, total, precision: 9);
    }
}

using NmrAssign.Engines.Published.AutoAssign;

namespace NmrAssign.Tests.Core.Engines.Published.AutoAssign;

public class SiteSetTests
{
    [Fact]
    public void GivesItsSitesInRisingOrder()
    {
        var sites = new List<int>();

        foreach (var site in SiteSet.Of([300, 8, 0, 7, 63, 64]))
        {
            sites.Add(site);
        }

        Assert.Equal([0, 7, 8, 63, 64, 300], sites);
    }

    [Fact]
    public void NoSitePrecedesTheFirst() => Assert.Equal(SiteSet.Of(4), SiteSet.Of([0, 5]).Preceding());

    [Fact]
    public void OnlyASetOfOneHasAnOnlySite()
    {
        Assert.Equal(300, SiteSet.Of(300).OnlySite);
        Assert.Null(SiteSet.Of([1, 2]).OnlySite);
        Assert.Null(SiteSet.Empty.OnlySite);
    }
}

using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Steps.Linking;

public class LinkFinderTests
{
    [Fact]
    public void TheLikeliestSuccessorIsTheTrueOne()
    {
        var links = LinkFinder.Find(GroupedProtein.Systems, deuterated: false, new RunContext());

        var likeliest = links.First(link => link.From == GroupedProtein.At(11));
        Assert.Same(GroupedProtein.At(12), likeliest.To);
    }
}

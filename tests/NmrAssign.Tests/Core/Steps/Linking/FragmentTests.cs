namespace NmrAssign.Tests.Core.Steps.Linking;

public class FragmentTests
{
    [Fact]
    public void JoiningNeitherForksNorClosesARing()
    {
        var systems = GroupedProtein.Systems[..4];
        SpinSystemLink Link(int from, int to, double probability) =>
            new(systems[from], systems[to], score: 1, probability, systems[from].Own, systems[to].Previous);

        var ring = Link(2, 0, 0.7);
        var secondSuccessor = Link(1, 3, 0.6);
        var secondPredecessor = Link(3, 1, 0.5);
        SpinSystemLink[] links = [Link(0, 1, 0.9), Link(1, 2, 0.8), ring, secondSuccessor, secondPredecessor];

        var fragments = Fragment.Join(systems, links, deuterated: false);

        Assert.Equal([systems[..3], systems[3..]], fragments.Select(fragment => fragment.SpinSystems.ToList()));
    }
}

namespace NmrAssign;

/// <summary>Spin systems joined in sequence order, not yet placed.</summary>
public sealed class Fragment
{
    internal Fragment(string id, SpinSystem first, List<SpinSystemLink> links, bool deuterated)
    {
        Id = id;
        SpinSystems = links.Select(link => link.To).Prepend(first).Freeze();
        Links = links.Freeze();
        Deuterated = deuterated;
    }

    public string Id { get; }

    public int Length => SpinSystems.Count;

    public IReadOnlyList<SpinSystem> SpinSystems { get; }

    /// <summary>Between each spin system and the next.</summary>
    public IReadOnlyList<SpinSystemLink> Links { get; }

    /// <summary>The probability of the weakest link; null for a lone spin system.</summary>
    public double? WeakestLink => Links.Min(link => (double?)link.Probability);

    public bool Deuterated { get; }

    public override string ToString() => Id;

    /// <summary>Takes links from the likeliest down, unless one would fork or close a ring. Longest fragments first.</summary>
    internal static List<Fragment> Join(
        IReadOnlyList<SpinSystem> systems,
        IEnumerable<SpinSystemLink> links,
        bool deuterated
    )
    {
        var outgoing = new Dictionary<SpinSystem, SpinSystemLink>();
        var followers = new HashSet<SpinSystem>();
        IEnumerable<SpinSystemLink> Onward(SpinSystem start)
        {
            for (var system = start; outgoing.TryGetValue(system, out var link); system = link.To)
            {
                yield return link;
            }
        }

        foreach (var link in links.OrderByDescending(link => link.Probability))
        {
            if (
                !outgoing.ContainsKey(link.From)
                && Onward(link.To).All(later => later.To != link.From)
                && followers.Add(link.To)
            )
            {
                outgoing[link.From] = link;
            }
        }

        return
        [
            .. systems
                .Where(system => !followers.Contains(system))
                .Select(first => (First: first, Links: Onward(first).ToList()))
                .OrderByDescending(chain => chain.Links.Count)
                .Select(
                    (chain, index) =>
                        new Fragment(Text.Invariant($"F{index + 1}"), chain.First, chain.Links, deuterated)
                ),
        ];
    }
}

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

    /// <summary>Its name: F1 for the longest fragment, then F2 and so on.</summary>
    public string Id { get; }

    /// <summary>The number of its spin systems.</summary>
    public int Length => SpinSystems.Count;

    /// <summary>Its spin systems, from the N-terminal end on.</summary>
    public IReadOnlyList<SpinSystem> SpinSystems { get; }

    /// <summary>The link between each spin system and the next.</summary>
    public IReadOnlyList<SpinSystemLink> Links { get; }

    /// <summary>The probability of the weakest link; null for a lone spin system.</summary>
    public double? WeakestLink => Links.Min(link => (double?)link.Probability);

    /// <summary>Whether the sample is deuterated, so that later steps allow for isotope shifts.</summary>
    public bool Deuterated { get; }

    /// <inheritdoc/>
    public override string ToString() => Id;

    /// <summary>
    /// Takes links greedily from the likeliest down, unless one would fork or close a ring. Longest fragments first.
    /// </summary>
    internal static List<Fragment> Join(
        IReadOnlyList<SpinSystem> systems,
        IEnumerable<SpinSystemLink> links,
        bool deuterated
    )
    {
        var outgoing = new Dictionary<SpinSystem, SpinSystemLink>();
        var withPredecessor = new HashSet<SpinSystem>();
        foreach (var link in links.OrderByDescending(link => link.Probability))
        {
            var forks = outgoing.ContainsKey(link.From) || withPredecessor.Contains(link.To);
            if (!forks && !ClosesRing(link, outgoing))
            {
                outgoing[link.From] = link;
                withPredecessor.Add(link.To);
            }
        }

        var chains = systems
            .Where(system => !withPredecessor.Contains(system))
            .Select(first => (First: first, Links: LinksFrom(first, outgoing).ToList()))
            .OrderByDescending(chain => chain.Links.Count);
        var fragments = new List<Fragment>();
        foreach (var chain in chains)
        {
            var id = Text.Invariant($"F{fragments.Count + 1}");
            fragments.Add(new Fragment(id, chain.First, chain.Links, deuterated));
        }

        return fragments;
    }

    private static bool ClosesRing(SpinSystemLink link, Dictionary<SpinSystem, SpinSystemLink> outgoing) =>
        LinksFrom(link.To, outgoing).Any(later => later.To == link.From);

    private static IEnumerable<SpinSystemLink> LinksFrom(
        SpinSystem first,
        Dictionary<SpinSystem, SpinSystemLink> outgoing
    )
    {
        var system = first;
        while (outgoing.TryGetValue(system, out var link))
        {
            yield return link;
            system = link.To;
        }
    }
}

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The distinct halves on one side of a position's candidates. Many candidates share one.</summary>
/// <param name="OfCandidate">For each candidate, an index into <paramref name="Distinct"/>.</param>
internal sealed record LinkHalves(LinkHalf[] Distinct, int[] OfCandidate)
{
    public static LinkHalves None { get; } = new([], []);

    public int Count => Distinct.Length;

    /// <summary>For each distinct half.</summary>
    public int[] Masks { get; } = [.. Distinct.Select(half => half.Mask)];

    public int[] DistinctMasks { get; } = [.. Distinct.Select(half => half.Mask).Distinct()];

    /// <param name="chosen">For each candidate, an index into <paramref name="all"/>.</param>
    public static LinkHalves From(LinkHalf[] all, int[] chosen)
    {
        var numbering = new Numbering<int>();
        var ofCandidate = Array.ConvertAll(chosen, numbering.NumberOf);
        return new LinkHalves([.. numbering.Items.Select(half => all[half])], ofCandidate);
    }
}

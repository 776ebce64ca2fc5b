namespace NmrAssign;

/// <summary>Uniform random choices.</summary>
internal static class RandomDraws
{
    public static int IndexBelow(this Random random, int count) => (int)(random.NextDouble() * count);

    /// <summary>Draws without replacement. The order of the items that are left changes.</summary>
    public static int TakeFrom(this Random random, List<int> items)
    {
        var index = random.IndexBelow(items.Count);
        var drawn = items[index];
        var last = items.Count - 1;
        items[index] = items[last];
        items.RemoveAt(last);
        return drawn;
    }
}

namespace NmrAssign.ExpectedPeaks;

/// <summary>Combines the alternatives on each axis of a peak.</summary>
internal static class CartesianProduct
{
    /// <summary>Every way to take one item from each set. The last set varies fastest.</summary>
    public static List<T[]> Of<T>(IEnumerable<List<T>> sets)
    {
        List<T[]> combinations = [Array.Empty<T>()];
        foreach (var set in sets)
        {
            var longer = new List<T[]>();
            foreach (var start in combinations)
            {
                foreach (var item in set)
                {
                    longer.Add([.. start, item]);
                }
            }

            combinations = longer;
        }

        return combinations;
    }
}

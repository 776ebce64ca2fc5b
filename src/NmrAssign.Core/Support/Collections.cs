using System.Collections.ObjectModel;

namespace NmrAssign;

/// <summary>Collection helpers that both target frameworks can use.</summary>
internal static class Collections
{
    /// <summary>A copy that a script cannot change.</summary>
    public static ReadOnlyCollection<T> Freeze<T>(this IEnumerable<T> items) => new([.. items]);

    public static ReadOnlyDictionary<string, T> FreezeByName<T>(this IEnumerable<(string Name, T Value)> items) =>
        new(items.ToDictionary(item => item.Name, item => item.Value, StringComparer.OrdinalIgnoreCase));

    public static T[] Make<T>(int count, Func<int, T> item)
    {
        var items = new T[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = item(i);
        }

        return items;
    }

    /// <summary>The first item with the highest score, or null when there is none.</summary>
    public static T? Best<T>(this IEnumerable<T> items, Func<T, double> score)
        where T : class
    {
        T? best = null;
        var highest = double.NegativeInfinity;
        foreach (var item in items)
        {
            var value = score(item);
            if (best is null || value > highest)
            {
                (best, highest) = (item, value);
            }
        }

        return best;
    }

    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> cache, TKey key, Func<TKey, TValue> make)
        where TKey : notnull
    {
        if (!cache.TryGetValue(key, out var value))
        {
            cache[key] = value = make(key);
        }

        return value;
    }

    /// <summary>The index of the first value that is not below <paramref name="bound"/>.</summary>
    public static int LowerBound(this double[] sorted, double bound)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sorted[middle] < bound ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

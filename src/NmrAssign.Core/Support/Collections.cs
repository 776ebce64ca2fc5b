using System.Collections.ObjectModel;

namespace NmrAssign;

/// <summary>Collection helpers that both target frameworks can use.</summary>
internal static class Collections
{
    /// <summary>A copy that a script cannot change.</summary>
    public static ReadOnlyCollection<T> Freeze<T>(this IEnumerable<T> items) => new PrintableList<T>([.. items]);

    /// <summary>A dictionary that a script cannot change, and whose keys ignore case.</summary>
    public static ReadOnlyDictionary<string, T> FreezeByName<T>(this IEnumerable<(string Name, T Value)> items) =>
        new PrintableDictionary<T>(
            items.ToDictionary(item => item.Name, item => item.Value, StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>An array whose items are made from their indices, in order.</summary>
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
                best = item;
                highest = value;
            }
        }

        return best;
    }

    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> cache, TKey key, Func<TKey, TValue> make)
        where TKey : notnull
    {
        if (!cache.TryGetValue(key, out var value))
        {
            value = make(key);
            cache[key] = value;
        }

        return value;
    }

    /// <summary>Binary search for the index of the first value that is not below <paramref name="bound"/>.</summary>
    public static int LowerBound(this double[] sorted, double bound)
    {
        var low = 0;
        var high = sorted.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (sorted[middle] < bound)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}

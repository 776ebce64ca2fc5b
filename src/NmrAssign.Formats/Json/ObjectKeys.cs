using System.Runtime.CompilerServices;

namespace NmrAssign.Formats.Json;

/// <summary>
/// PowerShell serializes pipeline objects one by one, yet peaks must still share their spectrum, and links their spin
/// systems. So a shared object gets a unique key, and is restored once for each key. The objects are immutable and held
/// only weakly.
/// </summary>
internal static class ObjectKeys
{
    /// <summary>The keys of collected objects are not dropped before there are this many keys.</summary>
    private const int LeastCountToPrune = 4096;

    private static readonly ConditionalWeakTable<object, string> Keys = new();
    private static readonly Dictionary<string, WeakReference> Objects = [];
    private static int countToPrune = LeastCountToPrune;

    public static string Of(object item)
    {
        lock (Objects)
        {
            if (!Keys.TryGetValue(item, out var key))
            {
                key = Guid.NewGuid().ToString("N");
                Remember(key, item);
            }

            return key;
        }
    }

    /// <summary>The object that has this key already, or else the one that is read now.</summary>
    public static T Restore<T>(string key, Func<T> read)
        where T : class
    {
        lock (Objects)
        {
            if (Objects.TryGetValue(key, out var known) && known.Target is T alive)
            {
                return alive;
            }

            var item = read();
            Remember(key, item);
            return item;
        }
    }

    private static void Remember(string key, object item)
    {
        if (Objects.Count >= countToPrune)
        {
            DropCollected();
        }

        Keys.Add(item, key);
        Objects[key] = new WeakReference(item);
    }

    private static void DropCollected()
    {
        var collected = Objects.Where(entry => !entry.Value.IsAlive).ToList();
        foreach (var entry in collected)
        {
            Objects.Remove(entry.Key);
        }

        // Doubling keeps the amortised cost of a key constant.
        countToPrune = LeastCountToPrune + (2 * Objects.Count);
    }
}

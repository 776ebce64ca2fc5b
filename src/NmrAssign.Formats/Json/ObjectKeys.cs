using System.Runtime.CompilerServices;

namespace NmrAssign.Formats.Json;

/// <summary>
/// PowerShell serializes pipeline objects one by one, yet peaks must still share their spectrum, and links their spin systems.
/// So a shared object gets a unique key, and is restored once for each key. The objects are immutable and held only weakly.
/// </summary>
internal static class ObjectKeys
{
    private const int FirstSweep = 4096;
    private static readonly ConditionalWeakTable<object, string> Keys = new();
    private static readonly Dictionary<string, WeakReference> Objects = [];
    private static int nextSweep = FirstSweep;

    public static string Of(object item)
    {
        lock (Objects)
        {
            return Keys.TryGetValue(item, out var key) ? key : Remember(Guid.NewGuid().ToString("N"), item);
        }
    }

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

    private static string Remember(string key, object item)
    {
        if (Objects.Count >= nextSweep)
        {
            Objects.Where(entry => !entry.Value.IsAlive).ToList().ForEach(entry => Objects.Remove(entry.Key));
            nextSweep = FirstSweep + (2 * Objects.Count);
        }

        Keys.Add(item, key);
        Objects[key] = new WeakReference(item);
        return key;
    }
}

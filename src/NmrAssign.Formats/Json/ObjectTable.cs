using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

/// <summary>The saved objects of one kind, each stored once however often it is referred to.</summary>
/// <param name="keyed">Whether each entry carries its object's <see cref="ObjectKeys">key</see>.</param>
internal sealed class ObjectTable(bool keyed)
{
    private readonly Dictionary<object, int> indices = [];

    public JsonArray Entries { get; } = [];

    /// <summary>The object's index in the table. It is saved when it is first met.</summary>
    public int IndexOf<T>(T item, Func<T, JsonNode> save)
        where T : class
    {
        if (indices.TryGetValue(item, out var index))
        {
            return index;
        }

        var entry = save(item);
        if (keyed)
        {
            entry["key"] = ObjectKeys.Of(item);
        }

        index = Entries.Count;
        Entries.Add(entry);
        indices[item] = index;
        return index;
    }
}

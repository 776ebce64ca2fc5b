using System.Globalization;
using System.Text.Json;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Json;

/// <summary>A value in a saved file, whose errors name its place.</summary>
/// <param name="step">The key or index that leads here from <paramref name="parent"/>.</param>
internal sealed class SavedValue(TextFile file, JsonElement element, SavedValue? parent, object step)
{
    public bool IsNull => element.ValueKind == JsonValueKind.Null;

    public string Text => Expect(JsonValueKind.String, "text").GetString()!;

    /// <summary>Text that cannot be empty.</summary>
    public string Name => Text is { Length: > 0 } name ? name : throw Fail("must not be empty");

    public int Integer =>
        Expect(JsonValueKind.Number, "a whole number").TryGetInt32(out var value)
            ? value
            : throw Fail("must be a whole number");

    /// <summary>JSON has no infinities or NaN, so these are text.</summary>
    public double Number =>
        element.ValueKind == JsonValueKind.String && Text is "NaN" or "Infinity" or "-Infinity"
            ? double.Parse(Text, CultureInfo.InvariantCulture)
        : Expect(JsonValueKind.Number, "a number").TryGetDouble(out var value) ? value
        : throw Fail("must be a number");

    public bool Flag =>
        element.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? element.GetBoolean()
            : throw Fail("must be true or false");

    public IEnumerable<SavedValue> Items =>
        Expect(JsonValueKind.Array, "a list")
            .EnumerateArray()
            .Select((item, index) => new SavedValue(file, item, this, index));

    public IEnumerable<(string Name, SavedValue Value)> Members =>
        Expect(JsonValueKind.Object, "an object")
            .EnumerateObject()
            .Select(member => (member.Name, new SavedValue(file, member.Value, this, member.Name)));

    private string Place =>
        parent is null ? "" : parent.Place + (step is int index ? NmrAssign.Text.Invariant($"[{index}]") : $".{step}");

    public SavedValue this[string key] => Optional(key) ?? throw Fail($"lacks '{key}'");

    /// <summary>Null where the key is absent or null.</summary>
    public SavedValue? Optional(string key) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(key, out var value)
        && value.ValueKind != JsonValueKind.Null
            ? new SavedValue(file, value, this, key)
            : null;

    /// <summary>The entry that this index refers to.</summary>
    public T In<T>(IReadOnlyList<T> table) =>
        Integer is var index and >= 0 && index < table.Count ? table[index] : throw Fail("refers to nothing");

    public List<T> Exactly<T>(int count, Func<SavedValue, T> read) =>
        Items.Select(read).ToList() is var items && items.Count == count
            ? items
            : throw Fail(NmrAssign.Text.Invariant($"must have {count} entries"));

    public List<T> AtLeastOne<T>(Func<SavedValue, T> read) =>
        Items.Select(read).ToList() is { Count: > 0 } items ? items : throw Fail("must not be empty");

    public NmrDataException Fail(string cause) =>
        file.Fail($"{(parent is null ? "the file" : Place.TrimStart('.'))} {cause}.");

    private JsonElement Expect(JsonValueKind kind, string meaning) =>
        element.ValueKind == kind ? element : throw Fail($"must be {meaning}");
}

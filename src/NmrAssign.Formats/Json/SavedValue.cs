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

    public int Integer
    {
        get
        {
            var number = Expect(JsonValueKind.Number, "a whole number");
            return number.TryGetInt32(out var value) ? value : throw Fail("must be a whole number");
        }
    }

    public double Number
    {
        get
        {
            // JSON has no infinities or NaN, so these are text.
            if (element.ValueKind == JsonValueKind.String && Text is "NaN" or "Infinity" or "-Infinity")
            {
                return double.Parse(Text, CultureInfo.InvariantCulture);
            }

            var number = Expect(JsonValueKind.Number, "a number");
            return number.TryGetDouble(out var value) ? value : throw Fail("must be a number");
        }
    }

    public bool Flag =>
        element.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? element.GetBoolean()
            : throw Fail("must be true or false");

    public IEnumerable<SavedValue> Items =>
        Expect(JsonValueKind.Array, "a list")
            .EnumerateArray()
            .Select((item, index) => new SavedValue(file, item, this, index));

    public IEnumerable<string> Texts => Items.Select(item => item.Text);

    public IEnumerable<(string Name, SavedValue Value)> Members =>
        Expect(JsonValueKind.Object, "an object")
            .EnumerateObject()
            .Select(member => (member.Name, new SavedValue(file, member.Value, this, member.Name)));

    public SavedValue this[string key] => Optional(key) ?? throw Fail($"lacks '{key}'");

    /// <summary>Null where the key is absent or null.</summary>
    public SavedValue? Optional(string key)
    {
        var members = Expect(JsonValueKind.Object, "an object");
        if (!members.TryGetProperty(key, out var value) || value.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        return new SavedValue(file, value, this, key);
    }

    /// <summary>The entry that this index refers to.</summary>
    public T In<T>(IReadOnlyList<T> table)
    {
        var index = Integer;
        return index >= 0 && index < table.Count ? table[index] : throw Fail("refers to nothing");
    }

    /// <summary>The entries that this list of indices refers to.</summary>
    public IEnumerable<T> AllIn<T>(IReadOnlyList<T> table) => Items.Select(index => index.In(table));

    public List<T> Exactly<T>(int count, Func<SavedValue, T> read)
    {
        var items = Items.Select(read).ToList();
        return items.Count == count ? items : throw Fail(NmrAssign.Text.Invariant($"must have {count} entries"));
    }

    public List<T> AtLeastOne<T>(Func<SavedValue, T> read)
    {
        var items = Items.Select(read).ToList();
        return items.Count > 0 ? items : throw Fail("must not be empty");
    }

    /// <param name="cause">The end of a sentence that starts with this value's place.</param>
    public NmrDataException Fail(string cause)
    {
        var subject = parent is null ? "the file" : Place().TrimStart('.');
        return file.Fail($"{subject} {cause}.");
    }

    /// <summary>The way from the root, such as <c>.value.residues[3]</c>.</summary>
    private string Place()
    {
        if (parent is null)
        {
            return "";
        }

        var lastStep = step is int index ? NmrAssign.Text.Invariant($"[{index}]") : $".{step}";
        return parent.Place() + lastStep;
    }

    private JsonElement Expect(JsonValueKind kind, string meaning) =>
        element.ValueKind == kind ? element : throw Fail($"must be {meaning}");
}

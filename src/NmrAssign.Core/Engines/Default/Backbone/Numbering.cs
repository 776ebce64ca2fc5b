namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Numbers distinct items from 0, in the order in which they are first met.</summary>
internal sealed class Numbering<T>
    where T : notnull
{
    private readonly Dictionary<T, int> numbers = [];
    private readonly List<T> items = [];

    public IReadOnlyList<T> Items => items;

    public int NumberOf(T item)
    {
        if (!numbers.TryGetValue(item, out var number))
        {
            number = items.Count;
            numbers.Add(item, number);
            items.Add(item);
        }

        return number;
    }
}

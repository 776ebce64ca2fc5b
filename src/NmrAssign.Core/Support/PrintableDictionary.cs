using System.Collections.ObjectModel;

namespace NmrAssign;

/// <summary>A read-only dictionary whose text is its entries, which is what Export-Csv writes of a property.</summary>
internal sealed class PrintableDictionary<T>(IDictionary<string, T> entries) : ReadOnlyDictionary<string, T>(entries)
{
    public override string ToString() =>
        Text.Listed(this.Select(entry => Text.Invariant($"{entry.Key}={entry.Value}")), Count);
}

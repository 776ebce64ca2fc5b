using System.Collections.ObjectModel;

namespace NmrAssign;

/// <summary>A read-only list whose text is its items, which is what Export-Csv writes of a property.</summary>
internal sealed class PrintableList<T>(IList<T> items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => Text.Listed(this.Select(item => Text.Invariant($"{item}")), Count);
}

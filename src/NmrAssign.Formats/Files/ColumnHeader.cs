namespace NmrAssign.Formats.Files;

/// <summary>Column names, looked up apart from case. Of two columns with the same name, the first counts.</summary>
internal sealed class ColumnHeader
{
    private readonly Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);

    public ColumnHeader(IEnumerable<string> names)
    {
        Names = [.. names];
        for (var place = Names.Count - 1; place >= 0; place--)
        {
            places[Names[place]] = place;
        }
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The place of a column, or -1.</summary>
    public int this[string name] => places.TryGetValue(name, out var place) ? place : -1;

    public bool Has(string name) => places.ContainsKey(name);

    /// <summary>Null for a column that the header or the row lacks.</summary>
    public string? Cell(IReadOnlyList<string?> row, string name)
    {
        var place = this[name];
        return place >= 0 && place < row.Count ? row[place] : null;
    }
}

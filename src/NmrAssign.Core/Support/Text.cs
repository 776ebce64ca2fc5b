namespace NmrAssign;

/// <summary>String helpers that do not depend on the user's culture.</summary>
internal static class Text
{
    /// <summary>Formats numbers the same way in every culture.</summary>
    public static string Invariant(FormattableString text) => text.ToString(PortableNumbers.Provider);

    /// <summary>Whether the two are equal, ignoring case.</summary>
    public static bool Is(this string? text, string other) =>
        string.Equals(text, other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the text starts with the prefix, ignoring case.</summary>
    public static bool Begins(this string text, string prefix) =>
        text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The items on one line, cut short where there are too many to read.</summary>
    public static string Listed(IEnumerable<string> items, int count)
    {
        const int MostShown = 24;
        var rest = count > MostShown ? Invariant($"; and {count - MostShown} more") : "";
        return string.Join("; ", items.Take(MostShown)) + rest;
    }
}

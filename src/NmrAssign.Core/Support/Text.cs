namespace NmrAssign;

internal static class Text
{
    /// <summary>Formats numbers the same way in every culture.</summary>
    public static string Invariant(FormattableString text) => FormattableString.Invariant(text);

    public static bool Is(this string? text, string other) =>
        string.Equals(text, other, StringComparison.OrdinalIgnoreCase);

    public static bool Begins(this string text, string prefix) =>
        text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
}

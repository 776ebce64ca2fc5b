using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>A save frame, or what lies outside all frames.</summary>
internal sealed class StarFrame(string name, TextLine line)
{
    public string Name => name;

    /// <summary>The line that opens the frame.</summary>
    public TextLine Line => line;

    /// <summary>The values outside loops, by their tags without the category.</summary>
    public Dictionary<string, string?> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The lines of each value that stands between semicolons.</summary>
    public Dictionary<string, List<TextLine>> TextFields { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<StarLoop> Loops { get; } = [];

    public string? Category => this["sf_category"] ?? this["Saveframe_category"];

    public string? this[string tag] => Values.TryGetValue(tag, out var value) ? value : null;

    public StarLoop? Loop(string category) => Loops.Find(loop => loop.Category.Is(category));

    /// <summary>NEF starts a frame's name with its category.</summary>
    public string NameWithout(string prefix) => name.Begins(prefix) ? name.Substring(prefix.Length) : name;
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

/// <summary>Writes JSON with one record to a line, which keeps a file small and lets two be compared.</summary>
internal static class JsonLayout
{
    private const int IndentWidth = 2;

    /// <summary>The root, and the objects directly in it, have a line for each member.</summary>
    private const int ExpandedLevels = 2;

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(JsonObject root) => Layout(root, depth: 0) + "\n";

    private static string Layout(JsonNode? node, int depth)
    {
        if (node is JsonObject map && depth < ExpandedLevels)
        {
            var members = map.Select(member => $"\"{member.Key}\": {Layout(member.Value, depth + 1)}");
            return Block('{', members, '}', depth);
        }

        if (node is JsonArray list && list.FirstOrDefault() is JsonObject)
        {
            return Block('[', list.Select(OneLine), ']', depth);
        }

        return OneLine(node);
    }

    private static string OneLine(JsonNode? node) => node?.ToJsonString(Readable) ?? "null";

    private static string Block(char open, IEnumerable<string> lines, char close, int depth)
    {
        var body = string.Join(",\n", lines.Select(line => Indent(depth + 1) + line));
        return $"{open}\n{body}\n{Indent(depth)}{close}";
    }

    private static string Indent(int depth) => new(' ', IndentWidth * depth);
}

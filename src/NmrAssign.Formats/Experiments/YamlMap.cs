using NmrAssign.Formats.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace NmrAssign.Formats.Experiments;

/// <summary>A YAML mapping with a fixed set of keys, whose errors name their line.</summary>
internal sealed class YamlMap
{
    private readonly TextFile file;
    private readonly YamlMappingNode map;

    private YamlMap(TextFile file, YamlNode node)
    {
        this.file = file;
        map = node as YamlMappingNode ?? throw Fail(node, "keys with values were expected here.");
    }

    public IEnumerable<string> Keys => map.Children.Keys.Select(TextOf);

    public static YamlMap Load(TextFile file)
    {
        if (file.Content.Length > Limits.YamlSize)
        {
            throw file.Fail(Text.Invariant($"a YAML file may have at most {Limits.YamlSize / Limits.Megabyte} MB."));
        }

        var stream = new YamlStream();
        try
        {
            RefuseDepthAndAliases(file);
            stream.Load(new StringReader(file.Content));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = (int?)(error as YamlException)?.Start.Line;
            throw file.Fail($"this is not valid YAML: {error.Message}", line);
        }

        if (stream.Documents.Count != 1)
        {
            throw file.Fail("the file must hold exactly one YAML document.");
        }

        return new YamlMap(file, stream.Documents[0].RootNode);
    }

    public void AllowOnly(params string[] keys)
    {
        foreach (var node in map.Children.Keys)
        {
            var key = TextOf(node);
            if (!keys.Contains(key))
            {
                throw Fail(
                    node,
                    $"the key {TextLine.Quote(key)} is unknown. "
                        + $"The nearest valid key is '{Spelling.Nearest(key, keys)}'. "
                        + $"The keys here are {string.Join(", ", keys)}."
                );
            }
        }
    }

    public bool Has(string key) => map.Children.ContainsKey(key);

    public bool HasList(string key) => Has(key) && Value(key) is YamlSequenceNode;

    public string String(string key) => TextOf(Value(key));

    /// <summary>Null where the key is absent.</summary>
    public string? Optional(string key) => Has(key) ? String(key) : null;

    public double Number(string key) =>
        TextLine.ParseNumber(String(key)) ?? throw Fail(key, $"{key} must be a number.");

    public int Integer(string key) =>
        TextLine.ParseInteger(String(key)) ?? throw Fail(key, $"{key} must be a whole number.");

    /// <summary>False where the key is absent.</summary>
    public bool Flag(string key) =>
        Optional(key)?.ToUpperInvariant() switch
        {
            "TRUE" or "YES" => true,
            "FALSE" or "NO" or null => false,
            _ => throw Fail(key, $"{key} must be true or false."),
        };

    /// <summary>One of the choices, in its own spelling.</summary>
    public string Choice(string key, IReadOnlyList<string> choices)
    {
        var stated = String(key);
        return choices.FirstOrDefault(choice => choice.Is(stated))
            ?? throw Fail(key, $"{key} must be one of {string.Join(", ", choices)}, not {TextLine.Quote(stated)}.");
    }

    public List<string> Strings(string key) => [.. Items(key).Select(TextOf)];

    /// <param name="shorthand">The key that a single value in place of the mapping stands for.</param>
    public YamlMap Map(string key, string? shorthand = null) => AsMap(Value(key), shorthand);

    /// <param name="shorthand">The key that a single value in place of a mapping stands for.</param>
    public List<YamlMap> Maps(string key, string? shorthand = null) =>
        [.. Items(key).Select(item => AsMap(item, shorthand))];

    /// <summary>An error at the line of the key's value.</summary>
    public NmrDataException Fail(string key, string cause) => Fail(Value(key), cause);

    /// <summary>The loader recurses, so a hostile depth must be refused before it runs.</summary>
    private static void RefuseDepthAndAliases(TextFile file)
    {
        var parser = new Parser(new StringReader(file.Content));
        var depth = 0;
        while (parser.MoveNext())
        {
            var current = parser.Current!;
            depth += current.NestingIncrease;
            if (depth > Limits.Nesting)
            {
                throw file.Fail("the nesting is too deep.", (int)current.Start.Line);
            }

            if (current is AnchorAlias)
            {
                throw file.Fail("YAML aliases (*name) are not supported.", (int)current.Start.Line);
            }
        }
    }

    private YamlMap AsMap(YamlNode node, string? shorthand)
    {
        if (shorthand is not null && node is YamlScalarNode)
        {
            return new YamlMap(file, new YamlMappingNode(new YamlScalarNode(shorthand), node));
        }

        return new YamlMap(file, node);
    }

    private YamlNode Value(string key) =>
        map.Children.TryGetValue(key, out var value) ? value : throw Fail(map, $"the key '{key}' is missing.");

    private IList<YamlNode> Items(string key) =>
        Value(key) is YamlSequenceNode list ? list.Children : throw Fail(key, $"{key} must be a list.");

    private string TextOf(YamlNode node) =>
        node is YamlScalarNode { Value: { Length: > 0 } text }
            ? text
            : throw Fail(node, "a single value was expected here.");

    private NmrDataException Fail(YamlNode node, string cause) => file.Fail(cause, (int)node.Start.Line);
}

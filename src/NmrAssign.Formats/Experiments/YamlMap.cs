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

    public static YamlMap Load(TextFile file)
    {
        if (file.Content.Length > Limits.YamlSize)
        {
            throw file.Fail(Text.Invariant($"a YAML file may have at most {Limits.YamlSize >> 20} MB."));
        }

        var stream = new YamlStream();
        try
        {
            CheckNesting(file);
            stream.Load(new StringReader(file.Content));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            throw file.Fail($"this is not valid YAML: {error.Message}", (int?)(error as YamlException)?.Start.Line);
        }

        return stream.Documents.Count == 1
            ? new YamlMap(file, stream.Documents[0].RootNode)
            : throw file.Fail("the file must hold exactly one YAML document.");
    }

    public void AllowOnly(params string[] keys)
    {
        if (map.Children.Keys.FirstOrDefault(key => !keys.Contains(TextOf(key))) is { } unknown)
        {
            throw Fail(
                unknown,
                $"the key {TextLine.Quote(TextOf(unknown))} is unknown. "
                    + $"The nearest valid key is '{Spelling.Nearest(TextOf(unknown), keys)}'. The keys here are {string.Join(", ", keys)}."
            );
        }
    }

    public bool Has(string key) => map.Children.ContainsKey(key);

    public string String(string key) => TextOf(Value(key));

    public double Number(string key) =>
        TextLine.ParseNumber(String(key)) ?? throw Fail(key, $"{key} must be a number.");

    public List<string> Strings(string key) => [.. Items(key).Select(TextOf)];

    public List<YamlMap> Maps(string key) => [.. Items(key).Select(item => new YamlMap(file, item))];

    public IEnumerable<string> Keys => map.Children.Keys.Select(TextOf);

    public int Integer(string key) =>
        TextLine.ParseInteger(String(key)) ?? throw Fail(key, $"{key} must be a whole number.");

    /// <summary>False where the key is absent.</summary>
    public bool Flag(string key) =>
        Has(key)
        && String(key).ToUpperInvariant() switch
        {
            "TRUE" or "YES" => true,
            "FALSE" or "NO" => false,
            _ => throw Fail(key, $"{key} must be true or false."),
        };

    public string? Optional(string key) => Has(key) ? String(key) : null;

    /// <summary>One of the choices, in its own spelling.</summary>
    public string Choice(string key, IReadOnlyList<string> choices) =>
        choices.FirstOrDefault(choice => choice.Is(String(key)))
        ?? throw Fail(key, $"{key} must be one of {string.Join(", ", choices)}, not {TextLine.Quote(String(key))}.");

    /// <param name="shorthand">The key that a single value in place of the mapping stands for.</param>
    public YamlMap Map(string key, string? shorthand = null) => Expand(Value(key), shorthand);

    public List<YamlMap> Maps(string key, string shorthand) => [.. Items(key).Select(item => Expand(item, shorthand))];

    public NmrDataException Fail(string key, string cause) => Fail(Value(key), cause);

    /// <summary>The loader recurses, so a hostile depth must be refused before it runs.</summary>
    private static void CheckNesting(TextFile file)
    {
        var parser = new Parser(new StringReader(file.Content));
        for (var depth = 0; parser.MoveNext(); )
        {
            if ((depth += parser.Current!.NestingIncrease) > Limits.Nesting || parser.Current is AnchorAlias)
            {
                throw file.Fail(
                    depth > Limits.Nesting ? "the nesting is too deep." : "YAML aliases (*name) are not supported.",
                    (int)parser.Current.Start.Line
                );
            }
        }
    }

    private YamlMap Expand(YamlNode node, string? shorthand) =>
        shorthand is not null && node is YamlScalarNode
            ? new YamlMap(file, new YamlMappingNode(new YamlScalarNode(shorthand), node))
            : new YamlMap(file, node);

    private YamlNode Value(string key) =>
        map.Children.TryGetValue(key, out var value) ? value : throw Fail(map, $"the key '{key}' is missing.");

    private IList<YamlNode> Items(string key) =>
        (Value(key) as YamlSequenceNode)?.Children ?? throw Fail(key, $"{key} must be a list.");

    private string TextOf(YamlNode node) =>
        node is YamlScalarNode { Value: { Length: > 0 } text }
            ? text
            : throw Fail(node, "a single value was expected here.");

    private NmrDataException Fail(YamlNode node, string cause) => file.Fail(cause, (int)node.Start.Line);
}

using System.Text.Json;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Json;

/// <summary>
/// The frame of a saved object: its format, version and kind, tables of what is shared, and the value itself.
/// </summary>
internal static class SavedFile
{
    public const string Format = "NmrAssign";
    public const int Version = 1;

    public static bool Recognises(TextFile file)
    {
        var firstLetter = file.Content.FirstOrDefault(letter => !char.IsWhiteSpace(letter));
        return firstLetter == '{' && file.Content.IndexOf($"\"{Format}\"", StringComparison.Ordinal) >= 0;
    }

    public static Assignment ReadAssignment(TextFile file) =>
        Read(file) as Assignment ?? throw file.Fail("the file holds another object than an assignment.");

    /// <summary>Restores whatever <see cref="ObjectWriter"/> wrote.</summary>
    /// <param name="keyed">Whether each shared object carries its <see cref="ObjectKeys">key</see>.</param>
    public static object Read(TextFile file, bool keyed = false)
    {
        if (!Recognises(file))
        {
            throw file.Fail(
                "this is not a saved assignment. Export-Assignment writes one to a path that ends in .json."
            );
        }

        try
        {
            return Parse(file, keyed);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // The last two come from broken escapes in text and from names that are given twice.
            var lineFromZero = (int?)(error as JsonException)?.LineNumber;

            // The parser ends its message with a line number of its own, which counts from 0.
            var cause = error.Message.Split([" LineNumber:"], StringSplitOptions.None)[0];
            throw file.Fail($"the JSON is damaged: {cause}", lineFromZero + 1);
        }
    }

    private static object Parse(TextFile file, bool keyed)
    {
        var options = new JsonDocumentOptions { MaxDepth = Limits.Nesting, AllowTrailingCommas = true };
        using var document = JsonDocument.Parse(file.Content, options);
        var root = new SavedValue(file, document.RootElement, parent: null, step: "");
        if (root["format"].Text != Format || root["version"].Integer != Version)
        {
            var cause = Text.Invariant($"this release reads saved files of version {Version}.");
            throw file.Fail(cause + " A later version needs a later NmrAssign.");
        }

        return new ObjectReader(root, keyed).Read();
    }
}

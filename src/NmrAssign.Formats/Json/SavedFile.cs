using System.Text.Json;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Json;

/// <summary>The frame of a saved object: its format, version and kind, tables of what is shared, and the value itself.</summary>
internal static class SavedFile
{
    public const string Format = "NmrAssign";
    public const int Version = 1;

    public static bool Recognises(TextFile file) =>
        file.Content.FirstOrDefault(letter => !char.IsWhiteSpace(letter)) == '{'
        && file.Content.IndexOf($"\"{Format}\"", StringComparison.Ordinal) >= 0;

    public static Assignment ReadAssignment(TextFile file) =>
        Read(file) as Assignment ?? throw file.Fail("the file holds another object than an assignment.");

    /// <summary>Restores whatever <see cref="ObjectWriter"/> wrote.</summary>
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
            using var document = JsonDocument.Parse(
                file.Content,
                new JsonDocumentOptions { MaxDepth = Limits.Nesting }
            );
            var root = new SavedValue(file, document.RootElement, null, "");
            return root["format"].Text == Format && root["version"].Integer == Version
                ? new ObjectReader(root, keyed).Read()
                : throw file.Fail(
                    Text.Invariant(
                        $"this release reads saved files of version {Version}. A later version needs a later NmrAssign."
                    )
                );
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // The last two come from broken escapes in text and from names that are given twice.
            throw file.Fail($"the JSON is damaged: {error.Message}", (int?)(error as JsonException)?.LineNumber + 1);
        }
    }
}

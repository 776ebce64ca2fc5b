using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats;

/// <summary>The small made-up inputs in Field, each with a quirk of people's own files.</summary>
internal static class FieldFile
{
    public static string PathOf(string name) =>
        Path.Combine(Checkout.Root, "tests/NmrAssign.Tests/Formats/Field", name);

    public static TextFile Read(string name, List<string>? warnings = null) =>
        TextFile.Read(PathOf(name), warning => warnings?.Add(warning));
}

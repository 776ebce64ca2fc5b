using System.Runtime.CompilerServices;

namespace NmrAssign.Tests.Support;

/// <summary>The project's own files.</summary>
internal static class Checkout
{
    public static string Root { get; } = Path.GetFullPath(Path.Combine(SourceFolder(), "../../.."));

    /// <summary>Paths from the root, with forward slashes, without what builds and npm put there.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory
            .EnumerateFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Intersect(["bin", "obj", "out", "node_modules"]).Any());

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    /// <summary>Lists every fault whole, where Assert.Empty would cut them short.</summary>
    public static void AssertNone(IEnumerable<object> faults)
    {
        var listing = string.Join("\n", faults);
        Assert.True(listing.Length == 0, listing);
    }

    private static string SourceFolder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}

using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats.Files;

public sealed class AtomicFileTests : IDisposable
{
    /// <summary>No file system takes this name, which shows only when its draft is renamed.</summary>
    private static readonly string TooLong = new('x', 300);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public AtomicFileTests() => File.WriteAllText(Path.Combine(folder.FullName, "a"), "old");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void ASetIsWrittenWithoutLeftovers()
    {
        Write("a", "b");

        Assert.Equal(["a new", "b new"], Contents());
    }

    [Fact]
    public void AFailedRenameUndoesThoseBeforeIt()
    {
        Assert.ThrowsAny<IOException>(() => Write("a", "b", TooLong, "c"));

        Assert.Equal(["a old"], Contents());
    }

    private void Write(params string[] names) =>
        AtomicFile.Write(
            [.. names.Select(name => new OutputFile(Path.Combine(folder.FullName, name), "new"))],
            overwrite: true
        );

    private IEnumerable<string> Contents() =>
        folder
            .GetFiles()
            .Select(file => $"{file.Name} {File.ReadAllText(file.FullName)}")
            .Order(StringComparer.Ordinal);
}

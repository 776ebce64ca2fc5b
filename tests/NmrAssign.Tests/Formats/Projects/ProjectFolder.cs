using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats.Projects;

/// <summary>A temporary copy of the sample files, among which a project can be read and can write.</summary>
internal sealed class ProjectFolder : IDisposable
{
    /// <summary>A valid project of three lines, to which a test adds its own.</summary>
    public const string Minimal =
        "version: 1\nsequence: protein.fasta\nspectra: [{ path: sparky.list, experiment: HSQC }]\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public ProjectFolder()
    {
        foreach (var sample in Directory.GetFiles(Sample.Folder))
        {
            File.Copy(sample, PathOf(Path.GetFileName(sample)));
        }
    }

    public void Dispose() => folder.Delete(recursive: true);

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public NmrProject Read(string yaml)
    {
        var file = new TextFile(PathOf("p.yaml"), yaml, _ => { });
        return new ProjectReader(file, _ => { }).Read();
    }
}

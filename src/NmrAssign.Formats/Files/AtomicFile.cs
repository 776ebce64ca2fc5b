using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>Writes files so that each target is always whole: the old file or the new.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8WithoutMark = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Throws where the path cannot or may not be written.</summary>
    public static void CheckTarget(string path, bool overwrite)
    {
        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw MissingFolder(path);
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"{path} is a folder. Give a file name.");
        }

        if (!overwrite && File.Exists(path))
        {
            throw new IOException($"{path} already exists. Use -Force to replace it.");
        }
    }

    public static void CheckTargets(IEnumerable<OutputFile> files, bool overwrite)
    {
        foreach (var file in files)
        {
            CheckTarget(file.Path, overwrite);
        }
    }

    public static DirectoryNotFoundException MissingFolder(string path) =>
        new($"Cannot write {path}: its folder does not exist.");

    /// <summary>Writes all files as drafts beside their targets, and only then renames them.</summary>
    public static void Write(IReadOnlyList<OutputFile> files, bool overwrite)
    {
        var drafts = files.Select(file => DraftBeside(file.Path)).ToList();
        CheckTargets(files, overwrite);
        try
        {
            for (var k = 0; k < files.Count; k++)
            {
                File.WriteAllText(drafts[k], files[k].Content, Utf8WithoutMark);
            }

            for (var k = 0; k < files.Count; k++)
            {
                Rename(drafts[k], files[k].Path, overwrite);
            }
        }
        finally
        {
            drafts.ForEach(File.Delete);
        }
    }

    private static string DraftBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Guid.NewGuid():N}.tmp");

    private static void Rename(string draft, string path, bool overwrite)
    {
        if (overwrite && File.Exists(path))
        {
            File.Replace(draft, path, destinationBackupFileName: null);
        }
        else
        {
            File.Move(draft, path);
        }
    }
}

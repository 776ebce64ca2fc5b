using System.Text;

namespace NmrAssign.Formats.Files;

internal sealed record OutputFile(string Path, string Content);

internal static class AtomicFile
{
    public static void CheckTarget(string path, bool overwrite)
    {
        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new DirectoryNotFoundException($"Cannot write {path}: its folder does not exist.");
        }

        if (Directory.Exists(path) || (!overwrite && File.Exists(path)))
        {
            throw new IOException(
                Directory.Exists(path)
                    ? $"{path} is a folder. Give a file name."
                    : $"{path} already exists. Use -Force to replace it."
            );
        }
    }

    public static void Write(string path, string content, bool overwrite) =>
        Write([new OutputFile(path, content)], overwrite);

    /// <summary>Writes all files beside their targets and then renames, so that each target is always whole: the old file or the new.</summary>
    public static void Write(IReadOnlyList<OutputFile> files, bool overwrite)
    {
        var drafts = files
            .Select(file => Path.Combine(Path.GetDirectoryName(file.Path) ?? "", $".{Guid.NewGuid():N}.tmp"))
            .ToList();
        files.ToList().ForEach(file => CheckTarget(file.Path, overwrite));
        try
        {
            for (var k = 0; k < files.Count; k++)
            {
                File.WriteAllText(
                    drafts[k],
                    files[k].Content,
                    new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)
                );
            }

            for (var k = 0; k < files.Count; k++)
            {
                if (overwrite && File.Exists(files[k].Path))
                {
                    File.Replace(drafts[k], files[k].Path, null);
                }
                else
                {
                    File.Move(drafts[k], files[k].Path);
                }
            }
        }
        finally
        {
            drafts.ForEach(File.Delete);
        }
    }
}

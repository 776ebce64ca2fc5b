using System.Text;

namespace NmrAssign.Formats.Files;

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
            throw new IOException(Directory.Exists(path) ? $"{path} is a folder. Give a file name." : $"{path} already exists. Use -Force to replace it.");
        }
    }

    /// <summary>Writes beside the target and then renames, so that the target is always whole: the old file or the new.</summary>
    public static void Write(string path, string content, bool overwrite)
    {
        CheckTarget(path, overwrite);
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllText(draft, content, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            if (overwrite && File.Exists(path))
            {
                File.Replace(draft, path, null);
            }
            else
            {
                File.Move(draft, path);
            }
        }
        finally
        {
            File.Delete(draft);
        }
    }
}

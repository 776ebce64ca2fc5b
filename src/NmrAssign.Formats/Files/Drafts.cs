using System.Text.RegularExpressions;

namespace NmrAssign.Formats.Files;

/// <summary>The temporary files beside a target. Their names are short, since Windows limits a path's length.</summary>
internal static class Drafts
{
    private const int RandomCharacters = 5;

    private static readonly Regex DraftName = new(@"^\.nmr[a-z0-5]{5}~$");

    /// <summary>A draft lives for moments, but the clock of a file server may be hours off.</summary>
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromDays(1);

    public static string DraftBeside(string path) => Beside(path, '~');

    /// <summary>Never removed as abandoned, since it may be the only copy of the old file.</summary>
    public static string BackupBeside(string path) => Beside(path, '-');

    /// <summary>Throws if no draft can be made beside a path.</summary>
    public static void Probe(string path) =>
        File.Create(DraftBeside(path), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();

    /// <summary>Removes what a killed process has left in a folder, as far as it may.</summary>
    public static void RemoveAbandoned(string folder)
    {
        try
        {
            var drafts = new DirectoryInfo(folder).GetFiles(".nmr*").Where(file => DraftName.IsMatch(file.Name));
            foreach (var draft in drafts.Where(file => DateTime.UtcNow - file.LastWriteTimeUtc > AbandonedAfter))
            {
                draft.Delete();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another user's leftovers are no reason to fail an export.
        }
    }

    private static string Beside(string path, char mark) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", $".nmr{Path.GetRandomFileName()[..RandomCharacters]}{mark}");
}

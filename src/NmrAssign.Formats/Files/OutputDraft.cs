using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>A file on its way to its target. What it replaces is kept until the whole set is in place.</summary>
internal sealed class OutputDraft(OutputFile file)
{
    private static readonly UTF8Encoding Utf8WithoutMark = new(encoderShouldEmitUTF8Identifier: false);

    private readonly string draft = Drafts.DraftBeside(file.Path);
    private readonly string backup = Drafts.BackupBeside(file.Path);
    private bool hasCreatedTarget;
    private bool keepsBackup;

    public string Target => file.Path;

    public void Write() => File.WriteAllText(draft, file.Content, Utf8WithoutMark);

    public void Rename(bool overwrite)
    {
        if (overwrite && File.Exists(file.Path))
        {
            File.Replace(draft, file.Path, backup);
        }
        else
        {
            File.Move(draft, file.Path);
            hasCreatedTarget = true;
        }
    }

    /// <summary>Puts back what was there before, however far the renaming got.</summary>
    /// <returns>Null, or else a sentence on what could not be put back.</returns>
    public string? Undo()
    {
        try
        {
            Restore();
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            keepsBackup = true;
            return hasCreatedTarget ? $"The new {file.Path} is left." : $"The old {file.Path} is kept as {backup}.";
        }
    }

    public void Discard()
    {
        File.Delete(draft);
        if (!keepsBackup)
        {
            File.Delete(backup);
        }
    }

    private void Restore()
    {
        if (hasCreatedTarget)
        {
            File.Delete(file.Path);
        }
        else if (File.Exists(backup) && !File.Exists(file.Path))
        {
            // On Windows a replacement can fail after it has moved the old file away.
            File.Move(backup, file.Path);
        }
        else if (File.Exists(backup) && !File.Exists(draft))
        {
            File.Replace(backup, file.Path, destinationBackupFileName: null);
        }
    }
}

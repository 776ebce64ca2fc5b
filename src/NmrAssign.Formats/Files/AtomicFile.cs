namespace NmrAssign.Formats.Files;

/// <summary>Writes a set of files whole or not at all. Each target is always the old file or the new.</summary>
internal static class AtomicFile
{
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
        CheckTargets(files, overwrite);
        var drafts = files.Select(file => new OutputDraft(file)).ToList();
        try
        {
            drafts.ForEach(draft => draft.Write());
            RenameAll(drafts, overwrite);
        }
        finally
        {
            drafts.ForEach(draft => draft.Discard());
        }
    }

    private static void RenameAll(List<OutputDraft> drafts, bool overwrite)
    {
        try
        {
            drafts.ForEach(draft => draft.Rename(overwrite));
        }
        catch (Exception error)
        {
            var leftChanged = Enumerable.Reverse(drafts).Select(draft => draft.Undo()).OfType<string>().ToList();
            if (leftChanged.Count > 0)
            {
                throw new IOException($"{error.Message} {string.Join(" ", leftChanged)}", error);
            }

            throw;
        }
    }
}

namespace NmrAssign.Formats.Files;

/// <summary>Writes a set of files whole or not at all. Each target is always the old file or the new.</summary>
internal static class AtomicFile
{
    /// <summary>Throws where the path cannot or may not be written.</summary>
    public static void CheckTarget(string path, bool overwrite)
    {
        FileNames.Check(path);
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

        if (File.Exists(path))
        {
            CheckReplaceable(path);
        }

        Naming(path, () => Drafts.Probe(path));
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
            files.Select(file => Path.GetDirectoryName(file.Path)!).Distinct().ToList().ForEach(Drafts.RemoveAbandoned);
            drafts.ForEach(draft => Naming(draft.Target, draft.Write));
            RenameAll(drafts, overwrite);
        }
        finally
        {
            drafts.ForEach(draft => draft.Discard());
        }
    }

    private static void CheckReplaceable(string path)
    {
        if (new FileInfo(path).IsReadOnly)
        {
            throw new UnauthorizedAccessException($"Cannot write {path}: the file is read-only.");
        }

        try
        {
            Naming(path, () => File.Open(path, FileMode.Open, FileAccess.Write, FileShare.None).Dispose());
        }
        catch (IOException error)
        {
            throw new IOException(
                $"Cannot write {path}: it is open in another program, such as Excel. Close it there.",
                error
            );
        }
    }

    /// <summary>The system's messages name a draft, or no file at all.</summary>
    private static void Naming(string path, Action step)
    {
        try
        {
            step();
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException(
                $"Cannot write {path}: you have no permission to write there.",
                error
            );
        }
        catch (IOException error)
        {
            throw new IOException($"Cannot write {path}: {error.Message}", error);
        }
    }

    private static void RenameAll(List<OutputDraft> drafts, bool overwrite)
    {
        try
        {
            drafts.ForEach(draft => Naming(draft.Target, () => draft.Rename(overwrite)));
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

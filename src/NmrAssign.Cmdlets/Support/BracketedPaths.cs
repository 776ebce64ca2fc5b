namespace NmrAssign.Cmdlets;

/// <summary>Wildcards under a folder such as p3a [600 MHz], whose brackets PowerShell takes for one too.</summary>
internal static class BracketedPaths
{
    /// <summary>The files that match; null unless the pattern starts with a real folder that has brackets.</summary>
    public static List<string>? Match(string fullPattern)
    {
        // The first wildcard ends the search, since .NET Framework throws for one in a path.
        var wildcard = fullPattern.IndexOfAny(['*', '?']);
        var folder = Path.GetDirectoryName(wildcard < 0 ? fullPattern : fullPattern[..wildcard] + "_");
        if (folder is null || !folder.Contains('[') || !Directory.Exists(folder))
        {
            return null;
        }

        char[] separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];
        var parts = fullPattern[folder.Length..].Split(separators, StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<FileSystemInfo> matches = [new DirectoryInfo(folder)];
        foreach (var part in parts)
        {
            matches = matches
                .OfType<DirectoryInfo>()
                .SelectMany(parent => parent.GetFileSystemInfos())
                .Where(entry => Fits(entry, part));
        }

        return
        [
            .. matches
                .OfType<FileInfo>()
                .Select(file => file.FullName)
                .OrderBy(path => path, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private static bool Fits(FileSystemInfo entry, string part) =>
        entry.Name.Is(part)
        || (!entry.Attributes.HasFlag(FileAttributes.Hidden) && NamePatterns.Match([part], entry.Name));
}

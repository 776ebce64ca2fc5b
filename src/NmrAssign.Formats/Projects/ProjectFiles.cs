using System.Text.RegularExpressions;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Projects;

/// <summary>Finds and opens the files that a project names, and keeps a list of those that are its inputs.</summary>
/// <param name="projectPath">The full path of the project's own file.</param>
internal sealed class ProjectFiles(string projectPath, Action<string> warn)
{
    private readonly List<string> inputs = [projectPath];

    public string ProjectPath => inputs[0];

    public IReadOnlyList<string> Inputs => inputs;

    /// <summary>Does the work, and gives an error that has no place of its own the line of the key.</summary>
    public static T AtKey<T>(YamlMap map, string key, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (LacksPlace(error))
        {
            throw map.Fail(key, error.Message);
        }
    }

    /// <summary>The key's value as a path from the project's own folder, written with either slash.</summary>
    public string FullPath(YamlMap entry, string key) => AtKey(entry, key, () => FullPath(entry.String(key)));

    /// <summary>The full path of an input, which must exist.</summary>
    public string Existing(YamlMap entry, string key)
    {
        var path = FullPath(entry, key);
        if (!File.Exists(path))
        {
            throw entry.Fail(key, $"the file {path} does not exist.");
        }

        inputs.Add(path);
        return path;
    }

    public TextFile Open(YamlMap entry, string key) => Read(entry, key, Existing(entry, key));

    /// <summary>Opens, one at a time, the inputs whose names fit a * in the key's value, or its one file.</summary>
    public IEnumerable<TextFile> OpenAll(YamlMap entry, string key) =>
        Matching(entry, key).Select(path => Read(entry, key, path));

    private static bool LacksPlace(Exception error) =>
        error
            is NmrDataException { Path: null }
                or IOException
                or UnauthorizedAccessException
                or ArgumentException
                or NotSupportedException;

    /// <summary>By hand, since .NET Framework refuses a * in a path. The folder keeps its last separator.</summary>
    private static (string Folder, string FileName) Split(string path, char separator)
    {
        var start = path.LastIndexOf(separator) + 1;
        return (path.Substring(0, start), path.Substring(start));
    }

    private static Regex WildcardPattern(string fileName)
    {
        var pattern = Regex.Escape(fileName).Replace(@"\*", ".*");
        return new Regex($"^{pattern}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    private string FullPath(string stated)
    {
        var (folder, fileName) = Split(stated.Replace('\\', '/'), '/');
        var fullFolder = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(ProjectPath)!, folder));
        return fullFolder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar + fileName;
    }

    private TextFile Read(YamlMap entry, string key, string path) => AtKey(entry, key, () => TextFile.Read(path, warn));

    private List<string> Matching(YamlMap entry, string key)
    {
        var path = FullPath(entry, key);
        var (folder, fileName) = Split(path, Path.DirectorySeparatorChar);
        if (!fileName.Contains('*'))
        {
            return [Existing(entry, key)];
        }

        var pattern = WildcardPattern(fileName);
        var candidates = AtKey(entry, key, () => Directory.GetFiles(folder));
        var matches = candidates.Where(candidate => pattern.IsMatch(Path.GetFileName(candidate))).ToList();
        if (matches.Count == 0)
        {
            throw entry.Fail(key, $"no file matches {path}.");
        }

        matches.Sort(StringComparer.Ordinal);
        inputs.AddRange(matches);
        return matches;
    }
}

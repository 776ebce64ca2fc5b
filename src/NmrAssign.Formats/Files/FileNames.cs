using System.Text.RegularExpressions;

namespace NmrAssign.Formats.Files;

/// <summary>The names that a file system refuses.</summary>
internal static class FileNames
{
    private const int Longest = 255;

    private static readonly Regex ForbiddenOnWindows = new(@"[<>:""|?*\x00-\x1f]");
    private static readonly Regex Device = new(
        @"^(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Throws if the last part of a path cannot name a file on this machine.</summary>
    public static void Check(string path)
    {
        // Not Path.GetFileName, which throws for such names under .NET Framework.
        var name = path.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar)[^1];
        if (Objection(name, isWindows: Path.DirectorySeparatorChar == '\\') is { } objection)
        {
            throw new IOException($"Cannot write {path}: {objection}");
        }
    }

    /// <summary>Null for a name that will do.</summary>
    public static string? Objection(string name, bool isWindows)
    {
        if (name.Length > Longest)
        {
            return "the name is too long.";
        }

        if (isWindows && ForbiddenOnWindows.IsMatch(name))
        {
            return "on Windows a file name cannot hold any of < > : \" | ? *.";
        }

        return isWindows && Device.IsMatch(name) ? "Windows keeps this name for a device." : null;
    }
}

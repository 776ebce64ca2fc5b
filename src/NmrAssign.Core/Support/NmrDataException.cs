namespace NmrAssign;

/// <summary>Input that cannot be used. The message gives the file and line, where known, and the cause.</summary>
public sealed class NmrDataException : Exception
{
    internal NmrDataException(string cause, string? path = null, int? line = null)
        : base(Locate(cause, path, line))
    {
        Path = path;
        Line = line;
    }

    /// <summary>The file at fault, or null if the cause lies in no one file.</summary>
    public string? Path { get; }

    /// <summary>The line at fault, counted from 1, or null if the cause lies in no one line.</summary>
    public int? Line { get; }

    /// <summary>Puts the file and line, as far as they are known, in front of an error or a warning.</summary>
    internal static string Locate(string cause, string? path, int? line)
    {
        if (path is null)
        {
            return cause;
        }

        return line is null ? $"{path}: {cause}" : Text.Invariant($"{path}, line {line}: {cause}");
    }
}

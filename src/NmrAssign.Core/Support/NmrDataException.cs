namespace NmrAssign;

/// <summary>Input that cannot be used. The message names the file and line, where there is one, and the cause.</summary>
public sealed class NmrDataException : Exception
{
    internal NmrDataException(string cause, string? path = null, int? line = null)
        : base(Locate(cause, path, line))
    {
        Path = path;
        Line = line;
    }

    public string? Path { get; }

    public int? Line { get; }

    internal static string Locate(string cause, string? path, int? line) =>
        path is null ? cause
        : line is null ? $"{path}: {cause}"
        : Text.Invariant($"{path}, line {line}: {cause}");
}

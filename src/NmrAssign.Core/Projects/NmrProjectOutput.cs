namespace NmrAssign;

/// <summary>A file that a project writes when its assignment is done.</summary>
public sealed class NmrProjectOutput
{
    internal NmrProjectOutput(string path, string content, string format, bool all, bool overwrite)
    {
        Path = path;
        Content = content;
        Format = format;
        All = all;
        Overwrite = overwrite;
    }

    /// <summary>Where to write. For peaks, a * in the file name stands for each spectrum's name.</summary>
    public string Path { get; }

    /// <summary>What to write: Assignment, Peaks, SpinSystems or Report.</summary>
    public string Content { get; }

    /// <summary>The format, as the export cmdlets' -Format names it: Csv, Nef or Sparky, for example.</summary>
    public string Format { get; }

    /// <summary>Whether a format meant for other programs also gets the calls that are not reliable.</summary>
    public bool All { get; }

    /// <summary>Whether an existing file may be replaced.</summary>
    public bool Overwrite { get; }

    /// <inheritdoc/>
    public override string ToString() => Path;
}

using System.Management.Automation;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>A cmdlet that reads files. A bad file is one non-terminating error, and gives no output.</summary>
public abstract class ImportCmdlet : NmrCmdlet
{
    private protected const string ByPath = "Path";
    private protected const string ByLiteralPath = "LiteralPath";

    private protected ImportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ByPath)]
    [SupportsWildcards]
    public virtual string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = ByLiteralPath)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    protected override void ProcessRecord()
    {
        var literal = ParameterSetName == ByLiteralPath;
        foreach (var pattern in literal ? LiteralPath : Path)
        {
            foreach (var path in Attempt(pattern, () => Resolve(pattern, literal)))
            {
                WriteObject(Attempt(path, () => Read(TextFile.Read(path, WriteWarning))), enumerateCollection: true);
            }
        }
    }

    private protected abstract IReadOnlyList<object> Read(TextFile file);

    private protected IReadOnlyList<T> Attempt<T>(string target, Func<IReadOnlyList<T>> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsExpected(error) || error is SessionStateException)
        {
            WriteError(Record(error, target));
            return [];
        }
    }

    private List<string> Resolve(string pattern, bool literal)
    {
        // A name with brackets, such as ubq[1].list, is far more often a file than a wildcard.
        var exact = SessionState.Path.GetUnresolvedProviderPathFromPSPath(pattern, out var provider, out _);
        if (provider.Name != "FileSystem" || Directory.Exists(exact))
        {
            throw new NmrDataException(
                "this is not a file. To read the files of a folder, use a wildcard such as *.list.",
                pattern
            );
        }

        List<string> paths =
            literal || File.Exists(exact)
                ? [exact]
                : [.. GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
        return paths.Count > 0 ? paths : throw new FileNotFoundException($"No file matches {pattern}.", pattern);
    }
}

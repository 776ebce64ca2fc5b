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

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        var isLiteral = ParameterSetName == ByLiteralPath;
        var patterns = isLiteral ? LiteralPath : Path;
        foreach (var pattern in patterns)
        {
            foreach (var path in Attempt(pattern, () => Resolve(pattern, isLiteral)))
            {
                var objects = Attempt(path, () => Read(TextFile.Read(path, WriteWarning)));
                WriteEach(objects);
            }
        }
    }

    private protected abstract IReadOnlyList<object> Read(TextFile file);

    /// <summary>Gives what the work gives, or nothing and a non-terminating error about the target.</summary>
    private protected IReadOnlyList<T> Attempt<T>(string target, Func<IReadOnlyList<T>> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsExpected(error) || error is SessionStateException)
        {
            WriteError(ErrorRecordOf(error, target));
            return [];
        }
    }

    private List<string> Resolve(string pattern, bool isLiteral)
    {
        var exact = SessionState.Path.GetUnresolvedProviderPathFromPSPath(pattern, out var provider, out _);
        if (provider.Name != FileSystemProvider || Directory.Exists(exact))
        {
            throw new NmrDataException(
                "this is not a file. To read the files of a folder, use a wildcard such as *.list.",
                pattern
            );
        }

        // A name with brackets, such as ubq[1].list, is far more often a file than a wildcard.
        if (isLiteral || File.Exists(exact))
        {
            return [exact];
        }

        var matches = BracketedPaths.Match(exact)
            ?? GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists).ToList();
        if (matches.Count == 0)
        {
            throw new FileNotFoundException($"No file matches {pattern}.", pattern);
        }

        return matches;
    }
}

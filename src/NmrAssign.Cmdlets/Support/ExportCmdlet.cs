using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>A cmdlet that writes files: whole or not at all, and over existing ones only with -Force.</summary>
public abstract class ExportCmdlet : CollectingCmdlet
{
    private readonly string content;
    private OutputTarget? target;

    private protected ExportCmdlet(string content, PipelineInput input)
        : base(input) => this.content = content;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("LP")]
    public string? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>Each cmdlet has a -Format with choices of its own.</summary>
    private protected abstract string? StatedFormat { get; }

    private protected OutputTarget Target => target!;

    /// <summary>Checks the path now, so that the user does not wait for a result that cannot be written.</summary>
    protected override void BeginProcessing()
    {
        var path = SessionState.Path.GetUnresolvedProviderPathFromPSPath(Path ?? LiteralPath, out var provider, out _);
        if (provider.Name != "FileSystem")
        {
            Stop($"Cannot write {Path ?? LiteralPath}: this is not a file.");
        }

        target = Checked(() => OutputTarget.Of(content, path, StatedFormat));
        Checked(() => Target.Check([], Force));
    }

    private protected abstract List<OutputFile> Render(PipelineInput input);

    /// <summary>Null where the input is of another kind.</summary>
    private protected Assignment? OnlyAssignment(PipelineInput input) =>
        input.All<Assignment>() switch
        {
            [] => null,
            [var one] when input.Count == 1 => one,
            _ => throw new NmrDataException(
                $"A file holds one assignment, but several inputs were given. Nothing was written to {Target.Path}."
            ),
        };

    private protected sealed override void Finish(PipelineInput input)
    {
        var files = Checked(() => Render(input));
        Checked(() => files.ForEach(file => AtomicFile.CheckTarget(file.Path, Force)));
        var approved = files.Where(file => ShouldProcess(file.Path, $"Write {Target.Format} file")).ToList();
        Checked(() => AtomicFile.Write(approved, Force));
        if (PassThru)
        {
            WriteObject(
                approved.SelectMany(file => InvokeProvider.Item.Get([file.Path], force: true, literalPath: true)),
                enumerateCollection: true
            );
        }
    }
}

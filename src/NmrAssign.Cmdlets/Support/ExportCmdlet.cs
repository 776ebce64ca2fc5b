using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>A cmdlet that writes files: whole or not at all, and over existing ones only with -Force.</summary>
public abstract class ExportCmdlet : CollectingCmdlet
{
    private OutputTarget? target;

    private protected ExportCmdlet(PipelineInput input)
        : base(input) { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("LP")]
    public string? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected OutputTarget Target => target!;

    /// <summary>The path as the user typed it.</summary>
    private protected string? GivenPath => Path ?? LiteralPath;

    /// <summary>Why a path outside the file system, such as Env:x, is refused.</summary>
    private protected virtual string NotAFileCause => "this is not a file.";

    /// <summary>What -WhatIf and -Confirm call the writing of one file.</summary>
    private protected virtual string Operation => $"Write {Target.Format} file";

    /// <summary>Checks the path now, so that the user does not wait for a result that cannot be written.</summary>
    protected override void BeginProcessing()
    {
        var path = SessionState.Path.GetUnresolvedProviderPathFromPSPath(GivenPath, out var provider, out _);
        if (provider.Name != FileSystemProvider)
        {
            Stop($"Cannot write {GivenPath}: {NotAFileCause}");
        }

        // A * may stand for the name of each spectrum.
        Checked(() => FileNames.Check(path.Replace('*', '_')));
        target = Checked(() => TargetAt(path));
        Checked(() => Target.Check([], Force));
    }

    /// <summary>Picks the format for a full path, and throws where none fits.</summary>
    private protected abstract OutputTarget TargetAt(string path);

    /// <summary>Makes the files' text without changing the disk.</summary>
    private protected abstract List<OutputFile> Render(PipelineInput input);

    /// <summary>Null where the input is of another kind.</summary>
    private protected Assignment? OnlyAssignment(PipelineInput input)
    {
        var assignment = input.All<Assignment>().FirstOrDefault();
        if (assignment is not null && input.Count > 1)
        {
            throw new NmrDataException(
                $"A file holds one assignment, but several inputs were given. Nothing was written to {Target.Path}."
            );
        }

        return assignment;
    }

    private protected sealed override void Finish(PipelineInput input)
    {
        var files = Checked(() => Render(input));
        var approved = Write(files, input);
        if (PassThru)
        {
            WriteEach(
                approved.SelectMany(file => InvokeProvider.Item.Get([file.Path], force: true, literalPath: true))
            );
        }
    }

    /// <summary>A file may be opened while the input is computed. The error then carries the input.</summary>
    private List<OutputFile> Write(List<OutputFile> files, PipelineInput input)
    {
        try
        {
            AtomicFile.CheckTargets(files, Force);
            var approved = files.Where(file => ShouldProcess(file.Path, Operation)).ToList();
            AtomicFile.Write(approved, Force);
            return approved;
        }
        catch (Exception error) when (IsExpected(error))
        {
            var items = input.All<object>();
            var record = ErrorRecordOf(error, items.Count == 1 ? items[0] : items.ToArray());
            record.ErrorDetails = new ErrorDetails(
                $"{error.Message} What was to be written is in $Error[0].TargetObject."
            );
            ThrowTerminatingError(record);
            throw;
        }
    }
}

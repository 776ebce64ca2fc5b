using System.Management.Automation;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Export, "Assignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportAssignmentCommand() : CollectingCmdlet(new PipelineInput("an assignment (Invoke-NmrAssignment, New-Assignment)", typeof(Assignment)))
{
    private string target = "";

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("LP")]
    public string? LiteralPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>Checks the path now, so that the user does not wait for an assignment that cannot be written.</summary>
    protected override void BeginProcessing()
    {
        target = SessionState.Path.GetUnresolvedProviderPathFromPSPath(Path ?? LiteralPath, out var provider, out _);
        if (provider.Name != "FileSystem" || !target.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            Stop($"Cannot write {Path ?? LiteralPath}: the suffix picks the format, and the one known is .csv.");
        }

        Checked(() => AtomicFile.CheckTarget(target, Force));
    }

    private protected override void Finish(PipelineInput input)
    {
        if (input.Count > 1)
        {
            Stop($"A file holds one assignment, but several were given. Nothing was written to {target}.");
        }

        if (ShouldProcess(target, "Write assignment"))
        {
            Checked(() => AtomicFile.Write(target, ShiftTable.Write(input.All<Assignment>()[0].Shifts), Force));
            if (PassThru)
            {
                WriteObject(new FileInfo(target));
            }
        }
    }
}

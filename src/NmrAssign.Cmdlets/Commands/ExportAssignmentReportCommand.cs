using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Report;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Export, "AssignmentReport", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportAssignmentReportCommand()
    : CollectingCmdlet(new PipelineInput("an assignment (Invoke-NmrAssignment, New-Assignment)", typeof(Assignment)))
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

    /// <summary>Checks the path before the assignment upstream has run.</summary>
    protected override void BeginProcessing()
    {
        target = SessionState.Path.GetUnresolvedProviderPathFromPSPath(Path ?? LiteralPath, out var provider, out _);
        if (
            provider.Name != "FileSystem"
            || System.IO.Path.GetExtension(target).ToUpperInvariant() is not (".HTML" or ".HTM")
        )
        {
            Stop($"Cannot write {Path ?? LiteralPath}: a report is a file with the suffix .html.");
        }

        Checked(() => AtomicFile.CheckTarget(target, Force));
    }

    private protected override void Finish(PipelineInput input)
    {
        if (input.Count > 1)
        {
            Stop($"A report shows one assignment, but several were given. Nothing was written to {target}.");
        }

        if (ShouldProcess(target, "Write report"))
        {
            var page = Compute(() => ReportPage.Write(input.All<Assignment>()[0]));
            Checked(() => AtomicFile.Write(target, page, Force));
            if (PassThru)
            {
                WriteObject(
                    InvokeProvider.Item.Get([target], force: true, literalPath: true),
                    enumerateCollection: true
                );
            }
        }
    }
}

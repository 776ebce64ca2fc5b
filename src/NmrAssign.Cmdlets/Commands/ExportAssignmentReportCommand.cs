using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Report;

namespace NmrAssign.Cmdlets;

/// <summary>Writes an assignment as one HTML page for checking by eye.</summary>
[Cmdlet(VerbsData.Export, "AssignmentReport", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportAssignmentReportCommand() : ExportCmdlet(PipelineInput.OfAssignment())
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    private protected override string NotAFileCause => "a report is a file with the suffix .html.";

    private protected override string Operation => "Write report";

    private protected override OutputTarget TargetAt(string path)
    {
        var suffix = System.IO.Path.GetExtension(path);
        if (suffix.ToUpperInvariant() is not (".HTML" or ".HTM"))
        {
            throw new NmrDataException($"Cannot write {GivenPath}: {NotAFileCause}");
        }

        return new OutputTarget(OutputTarget.ReportContent, path, OutputTarget.HtmlFormat);
    }

    private protected override List<OutputFile> Render(PipelineInput input)
    {
        if (input.Count > 1)
        {
            throw new NmrDataException(
                $"A report shows one assignment, but several were given. Nothing was written to {Target.Path}."
            );
        }

        var assignment = input.All<Assignment>()[0];
        var structure = StructureFile.Read(this, Structure);
        var page = Await(() => ReportPage.Write(assignment, structure));
        return [new OutputFile(Target.Path, page)];
    }
}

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

    private protected override OutputTarget TargetAt(string path) =>
        OutputTarget.NamesReport(path)
            ? OutputTarget.Of(OutputTarget.ReportContent, path)
            : throw new NmrDataException($"Cannot write {GivenPath}: {NotAFileCause}");

    private protected override List<OutputFile> Render(PipelineInput input)
    {
        var series = input.All<Assignment>();
        if (input.Count > 1 && !ReportPage.IsSeries(series))
        {
            throw new NmrDataException(
                $"A report shows one assignment, but several were given. Nothing was written to {Target.Path}."
            );
        }

        var structure = StructureFile.Read(this, Structure);
        var page = Await(() => ReportPage.Write(series[^1], structure, earlier: series.GetRange(0, series.Count - 1)));
        return [new OutputFile(Target.Path, page)];
    }
}

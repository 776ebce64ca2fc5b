using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Cmdlets;

/// <summary>Writes an assignment's shifts.</summary>
[Cmdlet(VerbsData.Export, "Assignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportAssignmentCommand() : ExportCmdlet(PipelineInput.OfAssignment())
{
    [Parameter]
    [ValidateSet(CsvFormat, JsonFormat, NefFormat, NmrStarFormat, XeasyFormat, SparkyFormat, TalosFormat)]
    public string? Format { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override OutputTarget TargetAt(string path) => OutputTarget.Of(AssignmentContent, path, Format);

    private protected override List<OutputFile> Render(PipelineInput input) =>
        Writers.Assignment(OnlyAssignment(input)!, Target, All, WriteWarning);
}

using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Cmdlets;

/// <summary>Writes spin systems as a table.</summary>
[Cmdlet(VerbsData.Export, "SpinSystem", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSpinSystemCommand() : ExportCmdlet(PipelineInput.OfAssignmentOrSpinSystems())
{
    [Parameter]
    [ValidateSet(MarsFormat, CsvFormat)]
    public string? Format { get; set; }

    private protected override OutputTarget TargetAt(string path) => OutputTarget.Of(SpinSystemContent, path, Format);

    private protected override List<OutputFile> Render(PipelineInput input)
    {
        var assignment = OnlyAssignment(input);
        var systems = assignment is null ? input.SpinSystems() : Writers.SpinSystemsOf(assignment);
        return Writers.SpinSystems(systems, Target, WriteWarning);
    }
}

using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Export, "SpinSystem", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSpinSystemCommand()
    : ExportCmdlet(
        SpinSystemContent,
        new PipelineInput(
            "spin systems or an assignment",
            typeof(SpinSystem),
            typeof(SpinSystemTyping),
            typeof(Assignment)
        )
    )
{
    [Parameter]
    [ValidateSet(MarsFormat, CsvFormat)]
    public string? Format { get; set; }

    private protected override string? StatedFormat => Format;

    private protected override List<OutputFile> Render(PipelineInput input) =>
        Writers.SpinSystems(
            OnlyAssignment(input) is { } assignment ? Writers.SpinSystemsOf(assignment) : input.SpinSystems(),
            Target
        );
}

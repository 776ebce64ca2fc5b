using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Cmdlets;

/// <summary>Writes an assignment's shifts.</summary>
[Cmdlet(VerbsData.Export, "Assignment", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportAssignmentCommand() : ExportCmdlet(PipelineInput.OfAssignmentOrShifts())
{
    [Parameter]
    [ValidateSet(CsvFormat, JsonFormat, NefFormat, NmrStarFormat, XeasyFormat, SparkyFormat, TalosFormat)]
    public string? Format { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    private protected override OutputTarget TargetAt(string path) => OutputTarget.Of(AssignmentContent, path, Format);

    private protected override List<OutputFile> Render(PipelineInput input)
    {
        if (OnlyAssignment(input) is { } whole)
        {
            return Writers.Assignment(whole, Target, All, WriteWarning);
        }

        var shifts = input.Shifts();
        if (shifts.Count == 0)
        {
            throw Target.CannotWrite("the residues have no shifts.");
        }

        // A table needs no sequence.
        if (Target.Format == CsvFormat && (Sequence ?? input.SequenceOfShifts()) is null)
        {
            return [new OutputFile(Target.Path, ShiftTable.Write(shifts))];
        }

        var part = Await(() => ShiftInput.Assemble(input, Sequence, lists: [], deuterated: false, NewRun()));
        part.Warnings.ToList().ForEach(WriteWarning);
        return Writers.Assignment(part, Target, All, WriteWarning);
    }
}

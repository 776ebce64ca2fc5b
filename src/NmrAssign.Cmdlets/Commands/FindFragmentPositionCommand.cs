using System.Management.Automation;
using NmrAssign.Steps.Mapping;

namespace NmrAssign.Cmdlets;

/// <summary>Finds where fragments fit in the sequence.</summary>
[Cmdlet(VerbsCommon.Find, "FragmentPosition")]
[OutputType(typeof(FragmentPosition))]
public sealed class FindFragmentPositionCommand()
    : CollectingCmdlet(new PipelineInput("fragments (Join-SpinSystem)", typeof(Fragment)))
{
    [Parameter(Mandatory = true, Position = 0)]
    [Sequence]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 3;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    private protected override void Finish(PipelineInput input)
    {
        var fragments = input.All<Fragment>();
        var deuterated = Deuterated || input.SaysDeuterated();
        var structure = Checked(() => StructureFile.Read(this, Structure));
        var positions = Compute(() => FragmentMapper.Map(fragments, Sequence, deuterated, Top, NewRun(), structure));
        WriteEach(positions);
    }
}
